<script lang="ts">
  const title = 'Report';
</script>

<h1>{title}</h1>
