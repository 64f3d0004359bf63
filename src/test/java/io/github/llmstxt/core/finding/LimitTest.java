package io.github.llmstxt.core.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.llmstxt.core.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LimitTest {
    @ParameterizedTest
    @EnumSource
    void allowsItsValueAndRefusesOneMoreByName(Limit limit) {
        limit.check(limit.value(), "a.md", 3);

        assertThatThrownBy(() -> limit.check(limit.value() + 1L, "a.md", 3))
                .hasMessageStartingWith("a.md:3: past the " + Names.kebab(limit) + " limit");
    }

    @ParameterizedTest
    @EnumSource
    void theManualGivesItsValue(Limit limit) throws IOException {
        assertThat(Files.readString(Path.of("docs/performance.md")))
                .contains(String.format(Locale.ROOT, "| `%s` | %,d ", Names.kebab(limit), limit.value()));
    }
}
