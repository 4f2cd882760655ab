<?xml version="1.0" encoding="UTF-8"?>
<article>
  <title>Why <i>Crambe maritima</i> grows on shingle</title>
  <body>
    <p>Its roots reach <b>two metres</b> down, to fresh water.</p>
    <figure>A plant in flower, in June</figure>
    <p>Its seeds float, and so travel along the coast.</p>
  </body>
</article>
