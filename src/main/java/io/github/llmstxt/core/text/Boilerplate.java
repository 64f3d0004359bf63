package io.github.llmstxt.core.text;

import java.util.regex.Pattern;

/** Recognises text that stands where a project's name or summary should, and is neither. */
public final class Boilerplate {
    private static final Pattern COMMAND = Pattern.compile("""
            (?x) [$>%]\\s.*
            | (?:sudo\\s)?(?:
                (?:npm|pnpm|yarn|bun|deno|pip3?|pipx|uv|poetry|conda|cargo|go|gem|bundle|brew|apt|apt-get|composer
                    |dotnet|docker|git|helm|kubectl|mvn|gradle|flutter|hugo|mkdocs|make)
                \\s(?:install|i|add|ci|run|start|dev|build|serve|server|test|create|init|get|exec|dlx|require|clone|pull
                    |compose|apply|sync|tool|pub|task|-{1,2}\\w++)
              | (?:npx|bunx|uvx|curl|wget|cd|python3?|node|bash|sh)\\s(?:-\\S++|\\S*[/@.-]\\S++|\\S++$)
              | \\./\\S++
            )(?:\\s.*)?""");

    /** A sentence may start with a tool's name, as in "go get is slow, so this caches it." */
    private static final Pattern SENTENCE = Pattern.compile(".*\\s(?:is|are|for|that|which|but|your)\\s.*");

    private static final Pattern SCAFFOLD_TITLE = Pattern.compile("""
            (?xi) my[-_\\ ](?:(?:new|awesome|first|v0)[-_\\ ])?(?:(?:hugo|next|react|vue|astro|vite)[-_\\ ])?
                (?:app|site|website|project|docs|package)
            | your\\ awesome\\ title | untitled | project[-_\\ ]name | (?:getting\\ started\\ with\\ )?create\\ (?:next|react)\\ app
            | (?:vite|react|vue\\ 3|svelte)(?:\\ \\+\\ (?:vite|react|vue|svelte|typescript|ts))++
            | (?:vite|next|nuxt|react|vue|astro|svelte)(?:js)?[-_](?:app|project|starter) | vite[-_]react[-_].* | rest-express
            | astro\\ starter\\ kit.* | starlight\\ starter\\ kit.* | nuxt\\ (?:3\\ )?minimal\\ starter | mint(?:lify)?\\ starter\\ kit
            | create-svelte | sv | v0\\ app | lovable\\ app
            | welcome\\ to\\ (?:your\\ (?:lovable\\ project|expo\\ app)|react\\ router|remix).*
            | run\\ and\\ deploy\\ your\\ ai\\ studio\\ app | about\\ laravel""");

    private static final Pattern SCAFFOLD_SUMMARY = Pattern.compile("""
            (?xi) this\\ (?:is\\ an?\\ .{1,30}\\ project|project\\ was)\\ (?:bootstrapped|created|generated)\\ (?:with|using).*
            | this\\ template\\ (?:provides\\ a\\ minimal\\ setup|should\\ help\\ get\\ you\\ started).*
            | this\\ website\\ is\\ built\\ (?:using|with)\\ docusaurus.* | generated\\ by\\ create\\ next\\ app
            | (?:web\\ site\\ )?created\\ (?:using\\ create-react-app|with\\ v0) | lovable\\ generated\\ project
            | everything\\ you\\ need\\ to\\ build\\ a\\ svelte\\ (?:project|library).* | .{0,8}seasoned\\ astronaut.*
            | look\\ at\\ the\\ nuxt\\ (?:3\\ )?documentation.* | first,\\ run\\ the\\ development\\ server.*
            | this\\ contains\\ everything\\ you\\ need\\ to\\ run\\ your\\ app\\ locally.*
            | dinosaurs\\ are\\ cool | a\\ vitepress\\ site | write\\ an\\ awesome\\ description.*
            | get\\ started\\ building\\ your\\ docs\\ site\\ with\\ starlight\\.? | for\\ full\\ documentation\\ visit\\ mkdocs.*
            | add\\ (?:your|a\\ short)\\ description\\ here\\.? | a\\ new\\ flutter\\ project\\.? | demo\\ project\\ for\\ spring\\ boot
            | the\\ (?:skeleton\\ application\\ for\\ the\\ )?laravel\\ framework\\.? | laravel\\ is\\ a\\ web\\ application\\ framework.*
            | \\#.* | (?:project\\ )?description""");

    private Boilerplate() {}

    /** Whether plain text is a shell command, or the name that a scaffold gives every new project. */
    public static boolean isTitle(String text) {
        return isCommand(text) || SCAFFOLD_TITLE.matcher(text).matches();
    }

    /** Whether plain text is a shell command, or what a scaffold says of every new project. */
    public static boolean isSummary(String text) {
        return isCommand(text) || SCAFFOLD_SUMMARY.matcher(text).matches();
    }

    private static boolean isCommand(String text) {
        return COMMAND.matcher(text).matches() && !SENTENCE.matcher(text).matches();
    }
}
