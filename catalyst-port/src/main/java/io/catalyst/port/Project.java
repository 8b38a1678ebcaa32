package io.catalyst.port;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The files of a new Maven project, apart from those that come from a dump. */
final class Project {
    private final Path directory;
    private final SourceRoot main;
    private final SourceRoot test;
    private final Map<String, String> values = new HashMap<>();
    private final NewFiles files = new NewFiles();

    Project(Path directory, String packageName) {
        this.directory = directory;
        main = new SourceRoot(directory.resolve("src/main/java"), packageName);
        test = new SourceRoot(directory.resolve("src/test/java"), packageName);
        if (packageName.matches("java(\\..*)?")) {
            throw new PortException("Java runs no application in the package " + packageName + ". Choose another.");
        }
        String group = packageName.replaceAll("[^\\w.]", "_");
        values.put("package", packageName);
        values.put("group", group);
        values.put("name", group.substring(group.lastIndexOf('.') + 1));
    }

    SourceRoot main() {
        return main;
    }

    NewFiles plain() {
        values.put("dependencies", "");
        addCommon("plain");
        add(main.fileOf("RootController"), "plain/RootController.java");
        return files;
    }

    NewFiles inFrontOfPerl(Optional<TemplateSettings> templates) {
        values.put("dependencies", dependency("bridge") + (templates.isPresent() ? dependency("tt") : ""));
        values.put("templates", templates.map(TemplateSettings::yaml).orElse(""));
        values.put("likeCatalyst", Templates.text("like-catalyst.yml"));
        addCommon("move");
        add(main.fileOf("RefusedRequests"), "move/RefusedRequests.java");
        add(directory.resolve("nginx.conf"), "move/nginx.conf");
        return files;
    }

    private static String dependency(String module) {
        return Templates.fill("move/dependency.xml", Map.of("module", module));
    }

    private void addCommon(String kind) {
        add(directory.resolve("pom.xml"), "pom.xml");
        add(main.fileOf("Application"), "Application.java");
        add(directory.resolve("src/main/resources/application.yml"), kind + "/application.yml");
        add(test.fileOf("ApplicationTests"), kind + "/ApplicationTests.java");
    }

    private void add(Path file, String template) {
        files.add(file, Templates.fill(template, values));
    }
}
