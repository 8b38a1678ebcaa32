package io.catalyst.nested;

import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** The data below both versions of the API. */
class Store {

    record User(String name) {}

    record Project(long id, String owner, String name) {}

    record Task(long id, long project, String title, boolean done) {}

    record Comment(long task, String text) {}

    record Text(@NotBlank String text) {}

    private final Map<Long, Project> projects = new TreeMap<>();
    private final Map<Long, Task> tasks = new TreeMap<>();
    private final List<Comment> comments = new ArrayList<>();
    private long lastId;

    User login(String token) {
        if (!token.startsWith("key-")) {
            throw new ResponseStatusException(HttpStatus.UNAUTHORIZED);
        }
        return new User(token.substring(4));
    }

    static Project requireOwner(Project project, User user) {
        if (!project.owner().equals(user.name())) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN);
        }
        return project;
    }

    List<Project> projects(User owner) {
        return projects.values().stream()
                .filter(each -> each.owner().equals(owner.name()))
                .toList();
    }

    Optional<Project> project(long id) {
        return Optional.ofNullable(projects.get(id));
    }

    Project add(User owner, Text name) {
        return rename(new Project(++lastId, owner.name(), ""), name);
    }

    Project rename(Project project, Text name) {
        return projects.compute(project.id(), (id, old) -> new Project(id, project.owner(), name.text()));
    }

    void remove(Project project) {
        projects.remove(project.id());
    }

    List<Task> tasks(Project project, boolean done) {
        return tasks.values().stream()
                .filter(each -> each.project() == project.id() && each.done() == done)
                .toList();
    }

    Optional<Task> task(Project project, long id) {
        return Optional.ofNullable(tasks.get(id)).filter(task -> task.project() == project.id());
    }

    Task add(Project project, Text title) {
        return rename(new Task(++lastId, project.id(), "", false), title);
    }

    Task rename(Task task, Text title) {
        return tasks.compute(task.id(), (id, old) -> new Task(id, task.project(), title.text(), task.done()));
    }

    Task copy(Task task, Text title) {
        return rename(new Task(++lastId, task.project(), "", task.done()), title);
    }

    List<Comment> comments(Task task, int limit) {
        return comments.stream()
                .filter(each -> each.task() == task.id())
                .limit(limit)
                .toList();
    }

    void comment(Task task, Text text) {
        comments.add(new Comment(task.id(), text.text()));
    }

    Task mark(Task task, boolean done) {
        return tasks.compute(task.id(), (id, old) -> new Task(id, task.project(), task.title(), done));
    }

    void remove(Task task) {
        tasks.remove(task.id());
    }
}
