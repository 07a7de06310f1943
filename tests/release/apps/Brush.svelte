<!-- A brush. Its soft edge cannot be wider than the brush. -->
<script>
  let size = $state(40);
  let edge = $state(20);
  $effect(() => {
    if (edge > size) edge = Math.floor(size / 10) * 10;
  });
</script>

<form data-range>
  <div class="detent-field">
    <label for="first">Size</label>
    <output for="first"></output>
    <input id="first" name="size" type="range" bind:value={size} data-range-template={'{value} px'} />
  </div>
  <div class="detent-field">
    <label for="second">Soft edge</label>
    <output for="second"></output>
    <input id="second" name="edge" type="range" step="10" bind:value={edge} data-range-snap />
  </div>
  <p>A hard core of {size - edge} px</p>
  <button type="button" id="preset" onclick={() => (size = 35)}>Marker</button>
</form>
