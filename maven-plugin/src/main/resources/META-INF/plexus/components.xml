<?xml version="1.0" encoding="UTF-8"?>
<component-set>
  <components>
    <component>
      <role>org.codehaus.plexus.component.configurator.ComponentConfigurator</role>
      <role-hint>texsvg-options</role-hint>
      <implementation>dev.texsvg.maven.GroupConfigurator</implementation>
    </component>
  </components>
</component-set>
