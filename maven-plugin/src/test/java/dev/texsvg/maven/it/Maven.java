package dev.texsvg.maven.it;

import java.io.File;

/** The versions of Maven on which every scenario runs. */
enum Maven {
    RUNNING("it.runningMaven"),
    NEWEST("it.newestMaven");

    private final String property;

    Maven(String property) {
        this.property = property;
    }

    File home() {
        return new File(System.getProperty(property));
    }
}
