package io.catalyst.internal.http;

import io.catalyst.DataHandler;
import io.catalyst.internal.input.InputSettings;
import io.catalyst.internal.text.ValueText;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** What the facades of all requests share. */
public record HttpSettings(
        InputSettings input,
        ContentTypes contentTypes,
        FileTypes fileTypes,
        boolean negotiate,
        @Nullable Sendfile sendfile,
        JsonMapper mapper,
        FormTree forms,
        ValueText texts,
        List<DataHandler> dataHandlers) {}
