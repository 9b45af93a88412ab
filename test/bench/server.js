import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { Model } from 'survey-core';
import { z } from 'zod';
import { loadForm } from '../../dist/server.js';
import { COSTLY_POSTS } from '../support/costly-posts.js';
import { EARLIER, interleave, printTable, printTarget } from './measure.js';
import { hungryMarkup, range, surveyJson } from './workload.js';

const BLOCKS = range(10);

/** Half of the triggers and numbers show their fields. One post in four lacks a required answer. */
function postNumber(number, prefix) {
  const entries = BLOCKS.flatMap((i) => {
    const [isSet, isAdult] = [(number + i) % 2 === 0, (number + i) % 4 < 2];
    return [
      [`a${i}`, isSet ? 'yes' : ''],
      ...(isSet
        ? [
            [`b${i}`, number % 4 === 0 && i === 0 ? '' : 'some text'],
            [`c${i}`, 'short'],
          ]
        : []),
      [`d${i}`, isAdult ? 30 : 12],
      ...(isAdult ? [[`e${i}`, 'adult']] : []),
    ];
  });
  // As a body parser would give it.
  return JSON.parse(JSON.stringify(Object.fromEntries(entries.map(([key, value]) => [prefix + key, value]))));
}

const URLENCODED = { 'content-type': 'application/x-www-form-urlencoded' };
const asQuery = (post) => new URLSearchParams(post).toString();
const asRequest = (body) => new Request('http://localhost/', { method: 'POST', headers: URLENCODED, body });
const parsed = (query) => Object.fromEntries(new URLSearchParams(query));

/** Each way that a post arrives: how it is spelt, what is made of that for each check, and how Zod's user parses it. */
const INPUTS = {
  'plain object': { spell: (post) => post },
  urlencoded: { spell: asQuery, parse: parsed },
  Request: { spell: asQuery, wrap: asRequest, parse: (request) => request.text().then(parsed) },
};

function withHungryForm({ spell, wrap = (body) => body }, library = { loadForm }) {
  const form = library.loadForm(hungryMarkup(50));
  return { prefix: 'p0_', spell, check: (body) => form.validate(wrap(body)), verdict: ({ valid }) => valid };
}

/** The same rules by hand: conditional checks, and no hidden answer in the result. */
function withZod({ spell, wrap, parse }) {
  const keys = BLOCKS.map((i) => [...'abcde'].map((letter) => letter + i));
  const text = z.string().optional();
  const shape = Object.fromEntries(
    keys.flatMap(([a, b, c, d, e]) => [
      [a, text],
      [b, text],
      [c, text],
      [d, (parse ? z.coerce.number() : z.number()).min(0).max(120).optional()],
      [e, text],
    ]),
  );
  const schema = z.object(shape).transform((post, context) => {
    const values = {};
    for (const [a, b, c, d, e] of keys) {
      values[a] = post[a] ?? '';
      if (post[a]?.trim()) {
        if (!post[b]?.trim()) context.addIssue({ code: 'custom', path: [b], message: 'This field is required' });
        if (post[c]?.length > 20)
          context.addIssue({ code: 'custom', path: [c], message: 'Enter at most 20 characters' });
        values[b] = post[b] ?? '';
        values[c] = post[c] ?? '';
      }
      values[d] = post[d] ?? null;
      if (post[d] > 18) values[e] = post[e] ?? '';
    }
    return values;
  });
  const checkParsed = (post) => schema.safeParse(post);
  const check = wrap
    ? (body) => parse(wrap(body)).then(checkParsed)
    : parse
      ? (body) => checkParsed(parse(body))
      : checkParsed;
  return { prefix: '', spell, check, verdict: ({ success }) => success };
}

function withSurveyJs() {
  const model = new Model(surveyJson(50));
  const check = (post) => Object.assign(model, { data: post }).validate(false, false);
  return { prefix: '', spell: (post) => post, check, verdict: (valid) => valid };
}

async function postsPerSecond({ prefix, spell, check, verdict }) {
  const posts = range(16).map((number) => spell(postNumber(number, prefix)));
  for (const [number, post] of posts.entries()) assert.equal(verdict(await check(post)), number % 4 !== 0);
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < 700) {
    for (const post of posts) {
      const result = check(post);
      if (result instanceof Promise) await result;
    }
    count += posts.length;
  }
  const elapsed = performance.now() - start;
  return { 'posts a second': (count * 1000) / elapsed, 'µs a post': (elapsed * 1000) / count };
}

export async function compareServers(rounds) {
  const earlier = EARLIER && (await import(pathToFileURL(`${EARLIER}/dist/server.js`)));
  for (const [name, input] of Object.entries(INPUTS)) {
    const contenders = { HungryForm: withHungryForm(input), Zod: withZod(input) };
    if (earlier) contenders['HungryForm, earlier'] = withHungryForm(input, earlier);
    if (!input.parse) contenders.SurveyJS = withSurveyJs();
    const results = await interleave(contenders, rounds, postsPerSecond);
    printTable(`On the server, at 50 fields: ${name}`, results);
    const over = (other) => results.HungryForm['µs a post'] / results[other]['µs a post'];
    if (input.parse) printTarget('time over Zod', over('Zod'), 'at most', 1.25);
    else printTarget('rate over SurveyJS', 1 / over('SurveyJS'), 'at least', 100);
    if (earlier && !input.parse) printTarget('time over the earlier build', over('HungryForm, earlier'), 'at most', 1);
  }

  const costs = await interleave(COSTLY_POSTS, rounds, async (make) => {
    async function time({ markup, post }) {
      const form = loadForm(`<hf-form>${markup}</hf-form>`);
      const start = performance.now();
      await form.validate(post);
      return performance.now() - start;
    }
    return { ms: await time(make(1000)), 'ms at 4 times the size': await time(make(4000)) };
  });
  printTable('Costly posts', costs);
}
