import { getCollection } from 'astro:content';
import { parseHTML } from 'linkedom';
import { FAQ_TOPICS } from '../content/topics.ts';

export async function faqByTopic() {
  const all = (await getCollection('faq')).sort((a, b) => a.data.order - b.data.order);
  return Object.entries(FAQ_TOPICS).map(([slug, text]) => ({
    slug,
    text,
    entries: all.filter(({ data }) => data.topic === slug),
  }));
}

/** FAQPage data, read from the rendered entries so that it holds the same words and computed figures. */
export function faqPageData(html: string): string {
  const { document } = parseHTML(`<main>${html}</main>`);
  document.querySelectorAll('.katex-mathml').forEach((twin) => twin.remove());
  const mainEntity = [...document.querySelectorAll('article')].map((entry) => {
    const paragraphs = [...entry.querySelectorAll('p:not(.try-it), li')].map((block) => block.textContent);
    return {
      '@type': 'Question',
      name: entry.querySelector('h3')?.textContent,
      acceptedAnswer: { '@type': 'Answer', text: paragraphs.join(' ').replace(/\s+/g, ' ') },
    };
  });
  return JSON.stringify({ '@context': 'https://schema.org', '@type': 'FAQPage', mainEntity }).replaceAll(
    '<',
    '\\u003c',
  );
}
