import type {Config} from '@docusaurus/types';

const host = process.env.PREVIEW_HOST ?? 'tidewatch.example';

export default {
  title: 'Tidewatch',
  tagline: 'Tide tables and alerts for any harbour.',
  url: `https://${host}`,
  baseUrl: '/',
  presets: [['classic', {docs: {sidebarPath: require.resolve('./sidebars.js')}, blog: false}]],
  themeConfig: {navbar: {items: [{type: 'docSidebar', sidebarId: 'docs', label: 'Docs'}]}},
} satisfies Config;
