package io.catalyst.internal.scan;

import io.catalyst.internal.routing.Declaration;
import java.lang.reflect.Method;

/** An action's declaration, with the code that it came from. */
public record ActionSource(ControllerBean controller, Method method, Declaration declaration) {}
