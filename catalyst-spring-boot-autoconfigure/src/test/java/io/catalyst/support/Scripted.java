package io.catalyst.support;

import io.catalyst.Context;
import io.catalyst.annotation.CatalystController;
import io.catalyst.annotation.Local;
import java.io.IOException;
import java.net.Socket;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.ThrowingConsumer;
import org.springframework.web.bind.annotation.ExceptionHandler;
import tools.jackson.core.JacksonException;

/** A controller whose one action does what the test says. */
@CatalystController(namespace = "")
public class Scripted {

    private volatile ThrowingConsumer<Context> script;

    public static Reply run(TestApp app, Call call, ThrowingConsumer<Context> script) {
        app.bean(Scripted.class).script = script;
        return call.send();
    }

    public static Reply run(TestApp app, ThrowingConsumer<Context> script) {
        return run(app, app.call("GET /run"), script);
    }

    public static Socket open(TestApp app, Call call, ThrowingConsumer<Context> script) throws IOException {
        app.bean(Scripted.class).script = script;
        return call.open();
    }

    @Local
    void run(Context c) throws Exception {
        script.acceptWithException(c);
    }

    @ExceptionHandler({IllegalArgumentException.class, IllegalStateException.class, JacksonException.class})
    ResponseEntity<String> failed(Exception failure) {
        return ResponseEntity.internalServerError().body(failure.getMessage());
    }
}
