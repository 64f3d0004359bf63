package io.github.llmstxt.publish.describe;

import java.util.List;
import java.util.regex.Pattern;

/** Knows the sentences and headings that say nothing of what a page is about. */
final class Noise {
    /** Greetings, asides and pointers to other pages, which serve only where a page has nothing else. */
    private static final Phrases SMALL_TALK = new Phrases("""
            welcome, hello, hi, hey, ah, oh, uh, oops, well, okay, ok, yes, congratulations, congrats, thanks, thank you,
            happy, glad, good luck, don't worry, imagine, suppose, say you, let's, let us, by now, so far, eager,
            see, please, refer to, check out, head over, head to, click, read more, read on, learn more, find out more,
            for more, for details, for further, for information, more information, more details, visit, go to, go back,
            back to, take a look, have a look, watch the, watch a, skip to, make sure, be sure, note, notice, remember,
            feel free, as mentioned, as described, as discussed, as you can see, as we, in the previous, in the last,
            previously, before you, before reading, if you need help, if you have questions, if you have any,
            欢迎, 歡迎, 感谢, 感謝, 恭喜, 你好, 请, 請, 参见, 参考, 详见, 更多, 注意, 正如, 点击, 點擊, ようこそ, 詳しくは, 詳細は,
            환영합니다, willkommen, siehe, bienvenue, voir, bienvenido, bienvenidos, bem vindo, benvenuto, welkom,
            добро пожаловать, см""");

    private static final Phrases DIGRESSIONS = new Phrases("""
            check out, this video, outside the scope, out of scope, beyond the scope, page assumes, guide assumes,
            section assumes, tutorial assumes, you've already read, read that first, for more information, for more details,
            is for you, 可参考, 请查阅, 点击查看, 请参考, 请参阅""");

    private static final Phrases VERSION_NOTES = new Phrases("""
            added in, new in, changed in, removed in, deprecated since, deprecated in, since version, available since,
            introduced in, as of version, starting with version, starting from version, requires version, last updated,
            last modified, updated on, posted on, published on""");

    /** Examples, captions, credits and calls to action. */
    private static final Phrases OPENERS = new Phrases("""
            for example, for instance, e g, i e, example, here is, here are, here's, figure, written by, edit this,
            copyright, todo, tbd, fixme, wip, sign up, trusted by, no credit card, we use cookies, 例如, 比如, 作者, 例えば""");

    /** Placeholders, and remarks on how the page was made. */
    private static final Phrases REMARKS = new Phrases("""
            coming soon, under construction, work in progress, to be written, to be done, lorem ipsum, stay tuned,
            is a stub, all rights reserved, enable javascript, do not edit, is auto generated, was auto generated,
            was automatically generated, 敬请期待, 待补充, 施工中, 建设中""");

    /** What these point to is not in the index. */
    private static final Phrases POINTERS = new Phrases("""
            the following, as follows, below, above, like this, like so, this way, these steps, this example, shown here,
            described here, found here, this is how,
            如下, 以下, 下面, 下图, 下表, 上图, 上面, 上述, 次の""");

    private static final Phrases SECTIONS = new Phrases("""
            about, abstract, background, description, introduction, intro, overview, purpose, summary, simple summary,
            synopsis, tl dr, tldr, 概述, 概览, 概覽, 简介, 簡介, 介绍, 介紹, 功能概述, 前言, 概要, はじめに, 개요, 소개,
            einführung, einleitung, überblick, übersicht, présentation, aperçu, introducción, resumen, introdução,
            visão geral, introduzione, введение, обзор, описание""");

    private static final Phrases DEFINITIONS = new Phrases("what is, what are, 什么是, 什麼是");

    /** Headings that any page could have, besides those made of words that carry no meaning. */
    private static final Phrases FURNITURE = new Phrases("""
            acknowledgements, api, api reference, appendix, args, arguments, attributes, before you begin, caution, classes,
            conclusion, constants, constructor, contents, credits, default, defaults, errors, events, faq, faqs, features,
            feedback, footnotes, frequently asked questions, functions, further reading, goals, helpful links, how it works,
            indices and tables, user guide, user's guide, key concepts, core concepts, public functions, internal functions, private functions, finally,
            key features, key points, key takeaways, license, links, members, methods, misc, miscellaneous, motivation,
            on this page, options, output, parameters, params, prerequisites, properties, props, raises, recap, related,
            related articles, related links, related pages, related resources, related topics, remarks, request, resources,
            additional resources, more resources, other resources, response, result, results, return, return value, returns,
            signature, source, source code, state variables, structs, syntax, table of contents, testimonials, throws, tip,
            tips, toc, try it, try it out, type, types, useful links, value, variables, view methods, view functions, warning,
            wrapping up, wrap up, bad, explanation, detailed explanation, question, answer, code, highlights, benefits, 目录, 目錄, 示例, 範例, 例子, 结语, 总结, 總結, 小结, 本章小结, 参考, 参考文献, 参考资料, 脚注, 下一步, 前置条件,
            前提条件, 注意事项, 其他, 其它, 说明, 参数, 返回值, 用法, 相关链接, 致谢, 目次, まとめ, 例, 参考資料, 예제, 참고,
            siehe auch, beispiel, beispiele, voir aussi, exemple, exemples, ejemplo, ejemplos, exemplo, exemplos, пример,
            примеры, см также""");

    private static final Phrases CALLS = new Phrases("""
            ready to, get started, start free, start your free, sign up, trusted by, loved by, join thousands, what our, what people, what customers,
            need help, still, have questions, was this, see also, where to go, what you'll, what you will""");

    /** Template syntax, markup, addresses and ellipses. */
    private static final String[] LEFTOVERS = "{{ }} {% %} ::: <!-- --8<-- /> </ ]( => // © $$ ** ... … ⋯".split(" ");

    /** A directive, a numbered step, a module's import, or the text of a placeholder. */
    private static final Pattern UNBUILT = Pattern.compile(
            "(\\.\\. |!!!|\\?\\?\\?|[\\[{%|=]|[$#] |\\d+(、|[.)] )|<\\w+ |import .+ from ['\"]|export (const|default) |:\\w[\\w -]*:).*");

    private static final Pattern SHOUTING = Pattern.compile("[ -`]++");

    private Noise() {}

    static boolean isSentence(String text, List<String> words) {
        return OPENERS.open(words)
                || VERSION_NOTES.open(words)
                || REMARKS.occurIn(words)
                || POINTERS.occurIn(words)
                || text.contains(" | ")
                || isUnbuilt(text);
    }

    static boolean isSmallTalk(String text, List<String> words) {
        return SMALL_TALK.open(words)
                || DIGRESSIONS.occurIn(words)
                || SHOUTING.matcher(text).matches();
    }

    static boolean isHeading(String text, List<String> words) {
        return FURNITURE.include(words)
                || SECTIONS.include(words)
                || CALLS.open(words)
                || VERSION_NOTES.open(words)
                || REMARKS.occurIn(words)
                || isUnbuilt(text);
    }

    /** Whether the text under such a heading introduces the whole page. */
    static boolean headsIntroduction(List<String> words) {
        return SECTIONS.include(words)
                || words.contains("introduction")
                || words.contains("overview")
                || DEFINITIONS.open(words);
    }

    private static boolean isUnbuilt(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean isSign = c != ' ' && c != ',' && (c < 'a' || c > 'z') && !Character.isLetterOrDigit(c);
            for (int i = 0; isSign && i < LEFTOVERS.length; i++) {
                if (LEFTOVERS[i].charAt(0) == c && text.startsWith(LEFTOVERS[i], at)) {
                    return true;
                }
            }
        }
        return !text.isEmpty()
                && !Character.isUpperCase(text.charAt(0))
                && UNBUILT.matcher(text).matches();
    }
}
