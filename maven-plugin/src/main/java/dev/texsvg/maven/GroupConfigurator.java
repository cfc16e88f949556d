package dev.texsvg.maven;

import org.codehaus.plexus.component.configurator.BasicComponentConfigurator;

/** Configures a goal as Maven does, and fills its groups of options from their declarations. */
public final class GroupConfigurator extends BasicComponentConfigurator {

    /** Its name in {@code components.xml}. */
    static final String NAME = "texsvg-options";

    /** Called by Maven. */
    public GroupConfigurator() {
        converterLookup.registerConverter(new GroupConverter());
    }
}
