package io.catalyst.nested;

import io.catalyst.nested.Store.Comment;
import io.catalyst.nested.Store.Project;
import io.catalyst.nested.Store.Task;
import io.catalyst.nested.Store.Text;
import io.catalyst.nested.Store.User;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.NoSuchElementException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/projects")
record Mappings(Store store) {

    @GetMapping
    List<Project> listProjects(@RequestHeader("X-Token") String token) {
        return store.projects(store.login(token));
    }

    @PostMapping
    Project addProject(@RequestHeader("X-Token") String token, @Valid @RequestBody Text name) {
        return store.add(store.login(token), name);
    }

    @RestController
    @RequestMapping("/api/projects/{projectId}")
    record Projects(Store store) {

        @GetMapping
        Project showProject(@RequestHeader("X-Token") String token, @PathVariable long projectId) {
            return project(token, projectId);
        }

        @PutMapping
        Project renameProject(
                @RequestHeader("X-Token") String token, @PathVariable long projectId, @Valid @RequestBody Text name) {
            return store.rename(project(token, projectId), name);
        }

        @DeleteMapping
        void removeProject(@RequestHeader("X-Token") String token, @PathVariable long projectId) {
            store.remove(project(token, projectId));
        }

        @GetMapping("/tasks")
        List<Task> listTasks(
                @RequestHeader("X-Token") String token,
                @PathVariable long projectId,
                @RequestParam(defaultValue = "false") boolean done) {
            return store.tasks(project(token, projectId), done);
        }

        @PostMapping("/tasks")
        Task addTask(
                @RequestHeader("X-Token") String token, @PathVariable long projectId, @Valid @RequestBody Text title) {
            return store.add(project(token, projectId), title);
        }

        @GetMapping("/tasks/{taskId}")
        Task showTask(@RequestHeader("X-Token") String token, @PathVariable long projectId, @PathVariable long taskId) {
            return task(token, projectId, taskId);
        }

        @PutMapping("/tasks/{taskId}")
        Task renameTask(
                @RequestHeader("X-Token") String token,
                @PathVariable long projectId,
                @PathVariable long taskId,
                @Valid @RequestBody Text title) {
            return store.rename(task(token, projectId, taskId), title);
        }

        @DeleteMapping("/tasks/{taskId}")
        void removeTask(
                @RequestHeader("X-Token") String token, @PathVariable long projectId, @PathVariable long taskId) {
            store.remove(task(token, projectId, taskId));
        }

        @PutMapping("/tasks/{taskId}/done")
        Task markTask(
                @RequestHeader("X-Token") String token,
                @PathVariable long projectId,
                @PathVariable long taskId,
                @RequestBody boolean done) {
            return store.mark(task(token, projectId, taskId), done);
        }

        @PostMapping("/tasks/{taskId}/copies")
        Task copyTask(
                @RequestHeader("X-Token") String token,
                @PathVariable long projectId,
                @PathVariable long taskId,
                @Valid @RequestBody Text title) {
            return store.copy(task(token, projectId, taskId), title);
        }

        @GetMapping("/tasks/{taskId}/comments")
        List<Comment> listComments(
                @RequestHeader("X-Token") String token,
                @PathVariable long projectId,
                @PathVariable long taskId,
                @RequestParam(defaultValue = "20") @Min(1) int limit) {
            return store.comments(task(token, projectId, taskId), limit);
        }

        @PostMapping("/tasks/{taskId}/comments")
        void addComment(
                @RequestHeader("X-Token") String token,
                @PathVariable long projectId,
                @PathVariable long taskId,
                @Valid @RequestBody Text text) {
            store.comment(task(token, projectId, taskId), text);
        }

        @ExceptionHandler(NoSuchElementException.class)
        @ResponseStatus(code = HttpStatus.NOT_FOUND, reason = "Not Found")
        void missing() {}

        private Project project(String token, long id) {
            User user = store.login(token);
            return Store.requireOwner(store.project(id).orElseThrow(), user);
        }

        private Task task(String token, long projectId, long id) {
            return store.task(project(token, projectId), id).orElseThrow();
        }
    }
}
