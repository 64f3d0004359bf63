# The robots.txt tokens of AI crawlers, by what they fetch for: search, training or user (a person asked for the page).
#
#   control-only    the token steers how another crawler's pages are used; no request ever carries it
#   may-ignore      the vendor says that this agent may not read robots.txt
#
# The names of Google's and Mistral's user-triggered agents come from those vendors' pages. The rest come from
# github.com/ai-robots-txt/ai.robots.txt and from vendors' statements quoted in github.com/krisdiallo/ecom-agent.
# Change the date whenever you compare the list with them.
checked: 2026-12-20
crawlers:
  - {token: OAI-SearchBot, vendor: OpenAI, class: search}
  - {token: Claude-SearchBot, vendor: Anthropic, class: search}
  - {token: PerplexityBot, vendor: Perplexity, class: search}
  - {token: Googlebot, vendor: Google, class: search}
  - {token: Applebot, vendor: Apple, class: search}
  - {token: meta-webindexer, vendor: Meta, class: search}
  - {token: Amzn-SearchBot, vendor: Amazon, class: search}
  - {token: MistralAI-Index, vendor: Mistral, class: search}

  - {token: GPTBot, vendor: OpenAI, class: training}
  - {token: ClaudeBot, vendor: Anthropic, class: training}
  - {token: Google-Extended, vendor: Google, class: training, control-only: true}
  - {token: Applebot-Extended, vendor: Apple, class: training, control-only: true}
  - {token: meta-externalagent, vendor: Meta, class: training}
  - {token: Amazonbot, vendor: Amazon, class: training}
  - {token: MistralAI-Training, vendor: Mistral, class: training}
  - {token: CCBot, vendor: Common Crawl, class: training}
  - {token: Bytespider, vendor: ByteDance, class: training}
  - {token: cohere-training-data-crawler, vendor: Cohere, class: training}
  - {token: DeepSeekBot, vendor: DeepSeek, class: training}
  - {token: AI2Bot, vendor: Ai2, class: training}

  - {token: ChatGPT-User, vendor: OpenAI, class: user, may-ignore: true}
  - {token: Claude-User, vendor: Anthropic, class: user}
  - {token: Perplexity-User, vendor: Perplexity, class: user, may-ignore: true}
  - {token: Google-Agent, vendor: Google, class: user, may-ignore: true}
  - {token: Google-GeminiNotebook, vendor: Google, class: user, may-ignore: true}
  - {token: meta-externalfetcher, vendor: Meta, class: user, may-ignore: true}
  - {token: Amzn-User, vendor: Amazon, class: user}
  - {token: MistralAI-User, vendor: Mistral, class: user}
  - {token: cohere-ai, vendor: Cohere, class: user}
  - {token: DuckAssistBot, vendor: DuckDuckGo, class: user}
  - {token: Kimi-User, vendor: Moonshot, class: user}
