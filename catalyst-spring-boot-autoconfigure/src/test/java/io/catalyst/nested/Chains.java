package io.catalyst.nested;

import io.catalyst.annotation.Chained;
import io.catalyst.annotation.DELETE;
import io.catalyst.annotation.GET;
import io.catalyst.annotation.Link;
import io.catalyst.annotation.POST;
import io.catalyst.annotation.PUT;
import io.catalyst.nested.Store.Comment;
import io.catalyst.nested.Store.Project;
import io.catalyst.nested.Store.Task;
import io.catalyst.nested.Store.Text;
import io.catalyst.nested.Store.User;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Optional;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Chained("user")
record Chains(Store store) {

    @Link("api")
    User user(@RequestHeader("X-Token") String token) {
        return store.login(token);
    }

    @GET("projects")
    List<Project> listProjects(User user) {
        return store.projects(user);
    }

    @POST("projects")
    Project addProject(User user, @Valid @RequestBody Text name) {
        return store.add(user, name);
    }

    @Link("projects")
    Optional<Project> project(User user, long projectId) {
        return store.project(projectId).map(project -> Store.requireOwner(project, user));
    }

    @RestController
    @Chained("/chains/project")
    record Projects(Store store) {

        @GET("")
        Project showProject(Project project) {
            return project;
        }

        @PUT("")
        Project renameProject(Project project, @Valid @RequestBody Text name) {
            return store.rename(project, name);
        }

        @DELETE("")
        void removeProject(Project project) {
            store.remove(project);
        }

        @GET("tasks")
        List<Task> listTasks(Project project, @RequestParam(defaultValue = "false") boolean done) {
            return store.tasks(project, done);
        }

        @POST("tasks")
        Task addTask(Project project, @Valid @RequestBody Text title) {
            return store.add(project, title);
        }

        @Link("tasks")
        Optional<Task> task(Project project, long taskId) {
            return store.task(project, taskId);
        }
    }

    @RestController
    @Chained("/projects/task")
    record Tasks(Store store) {

        @GET("")
        Task showTask(Task task) {
            return task;
        }

        @PUT("")
        Task renameTask(Task task, @Valid @RequestBody Text title) {
            return store.rename(task, title);
        }

        @DELETE("")
        void removeTask(Task task) {
            store.remove(task);
        }

        @PUT("done")
        Task markTask(Task task, @RequestBody boolean done) {
            return store.mark(task, done);
        }

        @POST("copies")
        Task copyTask(Task task, @Valid @RequestBody Text title) {
            return store.copy(task, title);
        }

        @GET("comments")
        List<Comment> listComments(Task task, @RequestParam(defaultValue = "20") @Min(1) int limit) {
            return store.comments(task, limit);
        }

        @POST("comments")
        void addComment(Task task, @Valid @RequestBody Text text) {
            store.comment(task, text);
        }
    }
}
