package io.catalyst.bridge;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The {@code catalyst.bridge.*} properties. A key that is not one of them stops start-up. */
@ConfigurationProperties(BridgeProperties.PREFIX)
class BridgeProperties {

    static final String PREFIX = "catalyst.bridge";

    /** Address of the Perl application itself, with the path at which it is mounted. Setting it turns the bridge on. */
    private @Nullable String url;

    /** Secret of the Perl application's Plugin::Bridge, of 32 characters or more. */
    private @Nullable String secret;

    /** How long to wait for Perl in one call, before answering 503. */
    private Duration timeout = Duration.ofSeconds(5);

    public @Nullable String getUrl() {
        return url;
    }

    public void setUrl(@Nullable String url) {
        this.url = url;
    }

    public @Nullable String getSecret() {
        return secret;
    }

    public void setSecret(@Nullable String secret) {
        this.secret = secret;
    }

    public Duration getTimeout() {
        return timeout;
    }

    public void setTimeout(Duration timeout) {
        this.timeout = timeout;
    }
}
