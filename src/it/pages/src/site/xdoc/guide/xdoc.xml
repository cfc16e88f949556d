<?xml version="1.0" encoding="UTF-8"?>
<document xmlns="http://maven.apache.org/XDOC/2.0">
  <body>
    <section name="XDoc">
      <p><img src="../figures/wide.svg" alt="Wide" title="A wide bar"/></p>
    </section>
  </body>
</document>
