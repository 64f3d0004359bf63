package io.github.llmstxt.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.core.finding.Finding;
import io.github.llmstxt.core.finding.Findings;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    private final Findings findings = new Findings();

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void readsEveryUnicodeForm(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "# Café 潮\r\n\r\nText.\r").getBytes(Charset.forName(charset));

        assertThat(TextDecoder.decode(bytes, "a.md", findings)).isEqualTo("# Café 潮\n\nText.\n");
        assertThat(findings.sorted()).isEmpty();
    }

    @Test
    void readsOtherBytesAsWindows1252AndSaysWhere() {
        byte[] bytes = "# A\n\n“Crème”\n".getBytes(Charset.forName("windows-1252"));

        assertThat(TextDecoder.decode(bytes, "a.md", findings)).isEqualTo("# A\n\n“Crème”\n");
        assertThat(findings.sorted())
                .singleElement()
                .returns("legacy-encoding", Finding::rule)
                .returns(3, Finding::line);
    }

    @Test
    void onePastedByteLeavesTheValidTextAlone() {
        byte[] bytes = "潮 x".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;

        assertThat(TextDecoder.decode(bytes, "a.md", findings)).isEqualTo("潮 é");
    }

    @Test
    void aWrittenReplacementCharacterIsNoFault() {
        assertThat(TextDecoder.decode("\uFFFD".getBytes(UTF_8), "a.md", findings))
                .isEqualTo("\uFFFD");
        assertThat(findings.sorted()).isEmpty();
    }
}
