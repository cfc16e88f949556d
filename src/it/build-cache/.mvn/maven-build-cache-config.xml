<?xml version="1.0" encoding="UTF-8"?>
<cache xmlns="http://maven.apache.org/BUILD-CACHE-CONFIG/1.0.0">
  <configuration>
    <attachedOutputs>
      <dirNames>
        <dirName>generated-site</dirName>
        <dirName>texsvg/ledgers</dirName>
      </dirNames>
    </attachedOutputs>
  </configuration>
  <input>
    <global>
      <includes>
        <include>src/site</include>
      </includes>
    </global>
  </input>
</cache>
