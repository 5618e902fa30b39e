import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PROJECT } from './command';
import { LanguageClient } from './language-client.mjs';

export const EXAMPLES = join(PROJECT, 'examples');
export const RATING = 'src/main/java-templates/com/example/shop/RatingTemplate.java';
export const SHOP = 'src/main/webapp/skins/shop/shop.css';
export const AS_EXTENSION = { options: { isExtension: true } };

/** A server that is stopped after the current test. */
export async function startServer(folders, options) {
  const client = await LanguageClient.start(folders, options);
  onTestFinished(() => client.stop());
  return client;
}
