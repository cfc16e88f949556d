package dev.texsvg.maven.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.texsvg.ConversionException;
import dev.texsvg.maven.html.Html;
import dev.texsvg.maven.io.BuildFiles;
import dev.texsvg.maven.model.ModuleLayout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Serves the site and its figures, and nothing else, to this machine alone. */
final class PreviewServer implements AutoCloseable {

    /** Other host names are refused, so that a foreign site cannot read the preview through DNS rebinding. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d+)?");

    private static final Pattern PAGE = Pattern.compile("(?is).*\\.html?");
    private static final String TEXT = "text/plain; charset=utf-8";

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Path site;

    /** Pages are read between two updates. The script that asks for the version need not wait. */
    private final ReadWriteLock rendering = new ReentrantReadWriteLock();

    private volatile PreviewPage preview = PreviewPage.of(List.of(), List.of(), List.of());
    private final PreviewNews news = new PreviewNews(preview.version());
    private final CountDownLatch started = new CountDownLatch(1);

    PreviewServer(int port, String portProperty, Path site) {
        this.site = site.toAbsolutePath().normalize();
        // The JDK's server sends head and body apart, and TCP would hold the body back for 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException | IllegalArgumentException failure) {
            throw new ConversionException(
                    "",
                    "cannot listen on port " + port + ": " + failure.getMessage() + "; choose another with -D"
                            + portProperty + ", or 0 for any",
                    failure);
        }
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    String url() {
        InetSocketAddress address = server.getAddress();
        return "http://" + (address.getAddress() instanceof Inet6Address ? "[::1]" : "127.0.0.1") + ":"
                + address.getPort() + "/";
    }

    /** Changes the site while no file of it is being looked up, and has the open pages reloaded. */
    void update(Supplier<PreviewPage> change) {
        rendering.writeLock().lock();
        try {
            preview = change.get();
        } finally {
            rendering.writeLock().unlock();
            started.countDown();
        }
        news.setVersion(preview.version());
    }

    /** Has the open pages load the pictures at these addresses again, while the site is still being rendered. */
    void showPictures(List<String> addresses) {
        news.setPictures(addresses);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
            String path = exchange.getRequestURI().getPath();
            if (!OWN_HOST.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
                    .matches()) {
                send(exchange, 403, TEXT, "The preview answers only at " + url());
            } else if (!exchange.getRequestMethod().equals("GET")) {
                send(exchange, 405, TEXT, "The preview answers only GET");
            } else if (path.equals(PreviewPage.OWN + "version")) {
                send(
                        exchange,
                        200,
                        TEXT,
                        news.after(String.valueOf(exchange.getRequestURI().getQuery())));
            } else {
                started.await();
                lookUp(path).send(exchange);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    /** The response is sent without the lock, since a player may take its time over a recording. */
    private Response lookUp(String path) {
        String name = path.replaceFirst("^/+", "");
        // A figure is replaced in one step, and need not wait for the pages.
        Optional<Path> figure = preview.figure(name).filter(Files::isRegularFile);
        if (figure.isPresent()) {
            return exchange -> FileResponse.send(exchange, figure.get());
        }
        rendering.readLock().lock();
        try {
            Path file = site.resolve(path.endsWith("/") ? name + "index.html" : name)
                    .normalize();
            if (path.equals(PreviewPage.OWN)) {
                return overview(200, "texsvg preview");
            } else if (!file.startsWith(site)) {
                return notFound();
            } else if (Files.isDirectory(file)) {
                return redirect(Html.url("/" + name + "/"));
            } else if (!Files.isRegularFile(file)) {
                return name.isEmpty() ? start() : notFound();
            }
            return PAGE.matcher(file.toString()).matches()
                    ? page(200, BuildFiles.read(file))
                    : exchange -> FileResponse.send(exchange, file);
        } catch (InvalidPathException noFile) {
            return notFound();
        } finally {
            rendering.readLock().unlock();
        }
    }

    /** What stands for a start page that the site lacks. */
    private Response start() {
        return preview.locales().stream()
                .filter(locale -> Files.exists(site.resolve(locale).resolve("index.html")))
                .findFirst()
                .map(locale -> redirect("/" + locale + "/"))
                .orElseGet(() -> overview(200, "texsvg preview"));
    }

    private Response notFound() {
        return overview(404, preview.errors().isEmpty() ? "There is no such page" : "This page was not built");
    }

    private Response overview(int status, String heading) {
        List<String> pages = BuildFiles.below(site).stream()
                .map(file -> ModuleLayout.slashed(site.relativize(file)))
                .filter(PAGE.asMatchPredicate())
                .toList();
        return page(status, preview.overview(heading, pages).getBytes(UTF_8));
    }

    /** A page names its own encoding. Browsers put what follows its end into its body. */
    private Response page(int status, byte[] html) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(html);
        whole.writeBytes(preview.appendix().getBytes(UTF_8));
        return exchange -> send(exchange, status, "text/html", whole.toByteArray());
    }

    private static Response redirect(String location) {
        return exchange -> {
            exchange.getResponseHeaders().set("Location", location);
            exchange.sendResponseHeaders(302, -1);
        };
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        send(exchange, status, type, text.getBytes(UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] bytes) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    @FunctionalInterface
    private interface Response {
        void send(HttpExchange exchange) throws IOException;
    }
}
