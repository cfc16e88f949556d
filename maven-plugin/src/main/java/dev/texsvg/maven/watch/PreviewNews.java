package dev.texsvg.maven.watch;

import dev.texsvg.maven.html.Html;
import java.util.List;

/**
 * What the script in an open page asks for, as lines: the version of the site, a number that rises with any news, and the
 * address of each picture that is newer than that version.
 */
final class PreviewNews {
    /** A browser has few connections to one server, and a tab that is hidden meanwhile is to give its own up soon. */
    private static final long LONGEST_WAIT_MILLIS = 2000;

    private String version;
    private List<String> pictures = List.of();
    private long number;

    PreviewNews(String version) {
        this.version = version;
    }

    synchronized void setVersion(String latest) {
        version = latest;
        setPictures(List.of());
    }

    synchronized void setPictures(List<String> addresses) {
        pictures = addresses.stream().map(address -> Html.url("/" + address)).toList();
        number++;
        notifyAll();
    }

    /** The news. If the script has seen that number already, it waits a while for the next. */
    synchronized String after(String seenNumber) throws InterruptedException {
        long deadline = System.currentTimeMillis() + LONGEST_WAIT_MILLIS;
        for (long left = LONGEST_WAIT_MILLIS; left > 0 && seenNumber.equals(Long.toString(number)); ) {
            wait(left);
            left = deadline - System.currentTimeMillis();
        }
        return version + "\n" + number + "\n" + String.join("\n", pictures);
    }
}
