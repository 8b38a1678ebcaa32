package io.catalyst.port;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The Java sources of a dump: a class for each controller, and one for each role. */
final class Stubs {
    // Some file systems ignore letter case.
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Role, RoleSource> roles = new LinkedHashMap<>();
    private final List<ControllerSource> controllers = new ArrayList<>();

    Stubs(Dump dump, String packageName) {
        Map<Role, List<PerlAction>> uses = new LinkedHashMap<>();
        for (PerlAction action : dump.actions()) {
            Role.of(action)
                    .forEach(role -> uses.computeIfAbsent(role, unused -> new ArrayList<>())
                            .add(action));
        }
        uses.remove(Role.RENDER_VIEW);
        RouteTable table = new RouteTable(dump.actions());
        uses.forEach((role, actions) -> {
            String name = JavaNames.free(role.className(dump.application()), taken::add);
            roles.put(role, new RoleSource(role, ClassName.get(packageName, name), actions));
        });
        table.controllers().forEach((controller, actions) -> {
            String name = JavaNames.free(JavaNames.ofPackage(controller), each -> taken.add(each + "Controller"));
            controllers.add(new ControllerSource(
                    ClassName.get(packageName, name + "Controller"), actions, table, this::classOf));
        });
    }

    ClassName classOf(Role role) {
        return role.equals(Role.RENDER_VIEW)
                ? ClassName.get("io.catalyst.view", "RenderView")
                : Objects.requireNonNull(roles.get(role)).name();
    }

    List<ControllerSource> controllers() {
        return controllers;
    }

    List<RoleSource> roles() {
        return List.copyOf(roles.values());
    }
}
