package io.catalyst.tt.internal.spring;

import io.catalyst.internal.check.ModuleCheck;
import io.catalyst.internal.problem.Problem;
import io.catalyst.internal.problem.Warning;
import io.catalyst.internal.text.NearNames;
import io.catalyst.internal.text.Quoted;
import io.catalyst.tt.internal.engine.IncludePath;
import io.catalyst.tt.internal.engine.Options;
import io.catalyst.tt.internal.tree.Template;
import io.catalyst.tt.internal.value.Failure;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.logging.LogFactory;

/** Parses every template at start-up, and what those include, and looks for the constant names in them. */
record TemplateCheck(TemplateFiles files, PageNames names, Options options) implements ModuleCheck {
    @Override
    public List<Problem> run(ModuleCheck.Links links) {
        List<Problem> problems = new ArrayList<>();
        Set<String> all = list(problems);
        Collection<Template> templates = parse(all, problems);
        // Any file may have been processed before, or be the caller, so a block of any file will do.
        Set<String> blocks = templates.stream()
                .flatMap(each -> each.blocks().keySet().stream())
                .collect(Collectors.toSet());
        configured()
                .forEach((property, named) -> named.stream()
                        .filter(name -> !blocks.contains(name) && !exists(name))
                        .forEach(name -> problems.add(missing("catalyst.tt." + property, name, all))));
        for (Template template : templates) {
            for (Template.Mention mention : template.mentions()) {
                String place = template.name() + ", line " + mention.line() + ",";
                if (mention.guarded()
                        || (mention.target() == Template.Target.TEMPLATE && blocks.contains(mention.name()))) {
                    continue;
                }
                if (mention.target() == Template.Target.ACTION) {
                    links.verify(place, mention.name());
                } else if (!all.contains(mention.name()) && !exists(mention.name())) {
                    problems.add(missing(place, mention.name(), all));
                }
            }
        }
        return problems;
    }

    private Map<String, List<String>> configured() {
        return new TreeMap<>(Map.of(
                "pre-process",
                options.preProcess(),
                "wrapper",
                options.wrappers(),
                "post-process",
                options.postProcess()));
    }

    private boolean exists(String name) {
        return IncludePath.isSafe(name) && files.folders().stream().anyMatch(folder -> folder.has(name));
    }

    private Set<String> list(List<Problem> problems) {
        Set<String> all = new TreeSet<>();
        for (ResourceFolder folder : files.folders()) {
            try {
                Set<String> own = folder.names();
                if (own.isEmpty()
                        && !folder.location().equals(TemplateProperties.DEFAULT_PATH)
                        && !folder.loader().getResource(folder.location()).exists()) {
                    problems.add(Warning.UNKNOWN_TEMPLATE.of(
                            "catalyst.tt.include-path",
                            "has " + folder.location() + ", which does not exist",
                            "Correct the location."));
                }
                all.addAll(own);
            } catch (IOException unreadable) {
                LogFactory.getLog("io.catalyst.startup")
                        .warn("The templates in " + folder.location() + " are not verified: " + unreadable);
            }
        }
        return all;
    }

    private Collection<Template> parse(Set<String> all, List<Problem> problems) {
        Deque<String> waiting = new ArrayDeque<>();
        configured().values().forEach(waiting::addAll);
        all.stream().filter(this::isTemplate).forEach(waiting::add);
        Set<String> seen = new HashSet<>();
        List<Template> templates = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            try {
                Template template = IncludePath.isSafe(name) && seen.add(name)
                        ? files.after(null).template(name)
                        : null;
                if (template != null) {
                    templates.add(template);
                    template.mentions().stream()
                            .filter(mention -> mention.target() == Template.Target.TEMPLATE && !mention.guarded())
                            .forEach(mention -> waiting.add(mention.name()));
                }
            } catch (Failure failure) {
                problems.add(Warning.TEMPLATE_SYNTAX.of(
                        name,
                        "cannot be parsed (" + failure.getMessage().replace("file error - parse error - ", "") + ")",
                        "Correct the template."));
            }
        }
        return templates;
    }

    /** With no extension to go by, any text may be a template, but an image is not. */
    private boolean isTemplate(String file) {
        try {
            return names.isPage(file)
                    && (!names.extension().isEmpty() || files.after(null).text(file) != null);
        } catch (Failure notText) {
            return false;
        }
    }

    private static Problem missing(String place, String name, Set<String> all) {
        return Warning.UNKNOWN_TEMPLATE.of(
                place,
                "names " + Quoted.of(name) + ", which is no file on the include path and no block",
                "Correct the name, or add the file." + NearNames.hint(name, all));
    }
}
