package io.catalyst.test;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;

/** Records for {@link CatalystTest} in any test that has this module. */
@AutoConfiguration
final class RecorderAutoConfiguration {

    @Bean
    Recorder catalystTestRecorder() {
        return new Recorder();
    }
}
