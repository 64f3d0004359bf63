package io.github.llmstxt.language.rst;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.llmstxt.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RstPropertiesTest {
    private static final int PAGES = Integer.getInteger("fuzz.pages", 150);
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\n\n",
            "\n   ",
            "\n\n   ",
            " ",
            " ",
            "\t",
            "word",
            "名",
            "😀",
            "*",
            "**",
            "`",
            "``",
            "_",
            "__",
            "|",
            "\\",
            ":",
            "::",
            "<",
            ">",
            "- ",
            "#. ",
            "1) ",
            ".. ",
            ".. _",
            ".. |s| replace:: ",
            ".. |u| unicode:: U+",
            "|s|",
            "[#]_",
            ".. [#] ",
            ":ref:",
            ":doc:",
            ":f: ",
            "-o  ",
            "| ",
            ">>> ",
            "====",
            "== ==",
            "--",
            "+--+--+",
            "|a |b |",
            "+==+==+",
            "+-",
            ".. note:: ",
            ".. list-table::",
            ".. csv-table::",
            "\"",
            ",",
            ".. glossary::",
            ".. toctree::",
            ":glob:",
            ".. include:: ",
            ".. literalinclude:: conf.py",
            ":lines: ",
            "2-1",
            ".. only:: (not",
            ".. image:: ",
            ".. raw:: html",
            ".. code::",
            ".. math::",
            ".. card::",
            ".. option::",
            ".. role:: ",
            ".. deprecated::",
            "```",
            "```{note}",
            ":::{tab}",
            ":::",
            "```{eval-rst}",
            "```{glossary}",
            "{ref}",
            "(x)=",
            "[](",
            ")",
            "{{ s }}",
            "% ",
            "# ");

    @ParameterizedTest
    @ValueSource(strings = {"rst", "md"})
    void anyTextConvertsAndLeavesTheCodeBeforeItAlone(String suffix, @TempDir Path scratch) {
        Workspace site = new Workspace(scratch)
                .write(
                        "conf.py",
                        "html_baseurl = 'https://x.example/'\nextensions = ['myst_parser']\nmyst_enable_extensions = ['deflist', 'fieldlist', 'substitution']\n");
        Random random = new Random(5);
        List<String> samples = new ArrayList<>();
        for (int page = 0; page < PAGES; page++) {
            String code = "x " + noise(random, 12).replaceAll("\\s+", " ") + " y";
            String start = suffix.equals("rst")
                    ? "Title\n=====\n\n::\n\n   " + code
                    : "# Title\n\n~~~{code}\n" + code + "\n~~~";
            site.write("p" + page + "." + suffix, start + "\n\nEnd.\n\n" + noise(random, 80));
            samples.add(code);
        }
        site.generate();
        String full = site.output("llms-full.txt");
        samples.forEach(code -> assertThat(full).contains("```\n" + code + "\n```"));
    }

    private static String noise(Random random, int pieces) {
        return random.ints(pieces, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    }
}
