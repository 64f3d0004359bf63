import {defineConfig} from 'vitepress';

export default defineConfig({
  title: 'Tidewatch',
  description: 'Tide tables and alerts for any harbour.',
  cleanUrls: true,
  sitemap: {hostname: 'https://tidewatch.example'},
  themeConfig: {sidebar: [{text: 'Guides', items: [{text: 'Install', link: '/install'}]}]},
});
