<!-- An export. One model is on both inputs, and another on the linked input alone, where it is capped. -->
<script>
  let quality = $state(40);
  let margin = $state(10);
  const setMargin = (next) => (margin = next > 60 ? 60 : next);
</script>

<form data-range>
  <div class="detent-field">
    <label for="first">Quality</label>
    <input type="number" class="detent-value" data-range-for="first" bind:value={quality} />
    <input id="first" name="quality" type="range" bind:value={quality} />
  </div>
  <div class="detent-field">
    <label for="second">Margin</label>
    <input type="number" class="detent-value" data-range-for="second" bind:value={() => margin, setMargin} />
    <input id="second" name="margin" type="range" defaultValue="10" />
  </div>
  <p>Quality {quality}, margin {margin}</p>
  <button type="button" id="preset" onclick={() => ([quality, margin] = [35, 5])}>For the web</button>
</form>
