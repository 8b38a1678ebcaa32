package io.catalyst.bridge;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.core.env.Environment;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/** Checks the properties. Boot's own checks would print the value of a key, which may be the secret. */
final class BridgeSettings {

    private static final int SHORTEST_SECRET = 32;

    private BridgeSettings() {}

    static PerlClient client(BridgeProperties properties, Environment environment) {
        refuseUnknownKeys(environment);
        return new PerlClient(
                url(properties.getUrl()), secret(properties.getSecret()), timeout(properties.getTimeout()));
    }

    private static void refuseUnknownKeys(Environment environment) {
        ConfigurationPropertyName prefix = ConfigurationPropertyName.of(BridgeProperties.PREFIX);
        List<ConfigurationPropertyName> known =
                Stream.of("url", "secret", "timeout").map(prefix::append).toList();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource names
                    && new UnboundElementsSourceFilter().apply(source)) {
                for (ConfigurationPropertyName name : names.filter(prefix::isAncestorOf)) {
                    Assert.state(
                            known.contains(name), () -> name + " is not a property. The bridge has " + known + ".");
                }
            }
        }
    }

    private static URI url(@Nullable String text) {
        String remedy =
                "catalyst.bridge.url must be the address of the Perl application, such as http://127.0.0.1:5000, with no user, query or fragment.";
        try {
            URI url = new URI(StringUtils.trimTrailingCharacter(Objects.toString(text, ""), '/'));
            Assert.state(
                    String.valueOf(url.getScheme()).matches("(?i)https?")
                            && url.getRawAuthority() != null
                            && !url.toString().matches(".*[@?#].*"),
                    remedy);
            return url;
        } catch (URISyntaxException ex) {
            throw new IllegalStateException(remedy, ex);
        }
    }

    private static String secret(@Nullable String secret) {
        // Boot leaves a placeholder as it is if nothing has that name.
        if (secret == null || secret.matches("\\$\\{.*}")) {
            throw new IllegalStateException(
                    "catalyst.bridge.secret is not set, or names a variable that is not. Give it the secret of Plugin::Bridge in the Perl application.");
        }
        Assert.state(
                secret.codePointCount(0, secret.length()) >= SHORTEST_SECRET,
                "catalyst.bridge.secret is too short. Give both sides one of " + SHORTEST_SECRET
                        + " characters or more.");
        return secret;
    }

    private static int timeout(Duration timeout) {
        Assert.state(timeout.toMillis() > 0, "catalyst.bridge.timeout must be a millisecond or more.");
        return (int) Math.min(timeout.toMillis(), Integer.MAX_VALUE);
    }
}
