package io.catalyst.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Drives the catalogue in headless Chromium, and leaves screenshots in {@code target/screenshots}. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class BrowserTests {

    private static final String TITLE = "銀河鉄道の夜";
    private static ChromeDriver browser;

    @LocalServerPort
    int port;

    @BeforeAll
    static void openBrowser() {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome", "chrome.exe");
        Optional<File> driver = onPath("chromedriver", "chromedriver.exe");
        boolean found = chromium.isPresent() && driver.isPresent();
        String missing = "The browser test needs chromium and chromedriver on PATH";
        assertThat(found || !Boolean.getBoolean("browser.required")).as(missing).isTrue();
        if (!found) {
            // Surefire keeps System.err, and the reason for a skip, out of the console.
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8).println(missing);
            Assumptions.abort(missing);
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--window-size=1100,1040");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root with its sandbox.
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @AfterEach
    void resetBrowser() {
        browser.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    @AfterAll
    static void closeBrowser() {
        Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
    }

    @Test
    void aReaderLogsInAddsABookFindsItAndAnotherSiteListsIt(@TempDir Path directory) throws IOException {
        open("/books/new");
        photograph("login");
        submit(Map.of("username", "demo", "password", "demo"));
        find("[name=title]");
        photograph("new");
        submit(Map.of(
                "title",
                "Heavy",
                "author",
                "Anon",
                "cover",
                Files.write(directory.resolve("large.png"), new byte[21_000_000])
                        .toString()));
        assertThat(find(".error").getText()).isEqualTo("large.png is larger than 20 MB.");
        assertThat(find("[name=title]").getDomProperty("value")).isEqualTo("Heavy");
        submit(Map.of("title", TITLE, "author", "宮沢賢治", "published", "1934", "cover", paintCover(directory)));
        assertThat(find(".notice").getText()).isEqualTo("Added “" + TITLE + "”.");
        Awaitility.await().until(() -> "300".equals(find("img.cover").getDomProperty("naturalWidth")));
        submit(Map.of("remark", "A night train to the stars."));
        assertThat(find("article").getText()).contains("demo", "A night train to the stars.");
        photograph("book");

        open("/");
        photograph("catalogue");
        submit(Map.of("q", "鉄道"));
        Awaitility.await().ignoreExceptions().until(() -> find("h1").getText().equals("1 book"));
        assertThat(find(".shelf strong").getText()).isEqualTo(TITLE);

        HttpServer otherSite = serve("<script>function show(data) { document.write('<p>' + data.titles[0]) }</script>"
                + "<body><script src='http://127.0.0.1:" + port + "/api/public/latest?callback=show'></script>");
        try {
            browser.get("http://127.0.0.1:" + otherSite.getAddress().getPort());
            assertThat(find("p").getText()).isEqualTo(TITLE);
        } finally {
            otherSite.stop(0);
        }
    }

    @Test
    void aDoubleClickSavesOnceAndLongTextsAndTallCoversFit(@TempDir Path directory) throws IOException {
        open("/books/new");
        submit(Map.of("username", "demo", "password", "demo"));
        find("[name=title]").sendKeys("Tall");
        find("[name=author]").sendKeys("W".repeat(200));
        find("[name=cover]")
                .sendKeys(Files.write(directory.resolve("tall.png"), Images.noise("png", 200, 300))
                        .toString());
        new Actions(browser).doubleClick(find("main button")).perform();
        find("[name=remark]");
        submit(Map.of("remark", "http://127.0.0.1/" + "a".repeat(153)));
        find("article");
        String book = URI.create(browser.getCurrentUrl()).getPath();
        for (int width : List.of(1100, 360)) {
            browser.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
            for (String path : List.of("/books?q=Tall", book)) {
                open(path);
                assertThat(
                                (List<?>)
                                        browser.executeScript(
                                                "return [...document.querySelectorAll('html, main, li, article')].filter(e => e.scrollWidth > e.clientWidth)"))
                        .as("too wide in %s at %d", path, width)
                        .isEmpty();
            }
            Dimension cover = find("img.cover").getSize();
            assertThat(cover.height).isEqualTo(cover.width * 3 / 2);
            photograph("tall-" + width);
        }
        open("/books?q=Tall");
        assertThat(find("h1").getText()).isEqualTo("1 book");
    }

    @Test
    void aDoubleClickLogsInAndOutOnce() {
        open("/login");
        assertThat(sendingsOfADoubleClick("main button")).isEqualTo(1L);
        open("/login");
        submit(Map.of("username", "demo", "password", "demo"));
        assertThat(sendingsOfADoubleClick("header button")).isEqualTo(1L);
    }

    /** Holds the page, as a slow server does, and counts. */
    private static Object sendingsOfADoubleClick(String button) {
        WebElement target = find(button);
        browser.executeScript(
                "sent = 0; arguments[0].form.noValidate = true; onsubmit = e => { sent++; e.preventDefault() }",
                target);
        new Actions(browser).doubleClick(target).perform();
        return browser.executeScript("return sent");
    }

    @Test
    void oddAddressesGetProperPages() throws IOException {
        open("/books?q=[a|b]");
        assertThat(find(".quiet").getText()).contains("[a|b]");
        open("/books/999");
        assertThat(find("h1").getText()).isEqualTo("Not on our shelves");
        photograph("not-found");
        open("/routes");
        assertThat(find("table").getText()).contains("/api/books/{id}");
        photograph("routes");
    }

    @Test
    void swaggerUiRunsAnOperation() throws IOException {
        open("/books");
        browser.findElement(By.linkText("API")).click();
        find("[data-path='/api/books/{id}']").click();
        find(".try-out__btn").click();
        find("input[placeholder=id]").sendKeys("1");
        find(".execute").click();
        assertThat(find(".live-responses-table .highlight-code").getText()).contains("Frankenstein");
        browser.executeScript("document.querySelector('.opblock.is-open').scrollIntoView()");
        photograph("swagger");
    }

    private void open(String path) {
        browser.get("http://127.0.0.1:" + port + path);
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static void submit(Map<String, String> fields) {
        fields.forEach((name, text) -> {
            WebElement field = find("main [name=" + name + "]");
            field.clear();
            field.sendKeys(text);
        });
        find("main button:not(.link)").click();
    }

    private static void photograph(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                browser.getScreenshotAs(OutputType.BYTES));
    }

    private static String paintCover(Path directory) throws IOException {
        BufferedImage sky = new BufferedImage(300, 300, BufferedImage.TYPE_INT_RGB);
        Random stars = new Random(1);
        for (int y = 0; y < 300; y++) {
            for (int x = 0; x < 300; x++) {
                boolean bright = Math.hypot(x - 215, y - 80) < 28 || stars.nextInt(350) == 0;
                sky.setRGB(x, y, bright ? 0xFFF4D6 : 0x0B1030 + (y / 8 << 16) + (y / 6 << 8) + y / 3);
            }
        }
        File file = directory.resolve("cover.png").toFile();
        ImageIO.write(sky, "png", file);
        return file.getPath();
    }

    private static HttpServer serve(String page) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(page.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        return server;
    }
}
