// What the server's forms cannot do alone. Users' text only ever passes through textContent and value.
'use strict';

const form = document.getElementById('step');
const one = selector => document.querySelector(selector);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const STOPPED = 'RepModel does not answer. Start it again, and open the new address.';

function element(tag, properties, owner = document) {
  return Object.assign(owner.createElement(tag), properties);
}

// Says of each name whether it holds one of the words, and one of the numbers whole. Names in which the number follows
// the word are preferred: "bfi 1 6" finds bfi_1 and bfi_6, but neither bfi_16 nor bfi_extra6.
function found(query, names) {
  const terms = query.toLowerCase().split(/[\s,]+/).filter(Boolean);
  const numbers = terms.filter(term => /^\d+$/.test(term)).map(Number);
  const words = terms.filter(term => !/^\d+$/.test(term));
  const bare = text => text.replace(/[\s_.-]+$/, '');
  const numbered = name => [...name.matchAll(/\d+/g)].filter(digits => numbers.includes(Number(digits[0])));
  const lower = names.map(name => name.toLowerCase());
  const close = lower.map(name => numbered(name).some(digits =>
    words.some(word => bare(name.slice(0, digits.index)).endsWith(bare(word)))));
  return close.includes(true) ? close : lower.map(name =>
    (words.length === 0 || words.some(word => name.includes(word))) && (numbers.length === 0 || numbered(name).length > 0));
}

async function upload(files) {
  const status = one('#uploading');
  const refusals = [];
  for (const file of files) {
    status.textContent = `Reading ${file.name}…`;
    try {
      const reply = file.size > Number(status.dataset.limit)
        ? new Response(status.dataset.tooLarge, {status: 413})
        : await fetch(`upload?name=${encodeURIComponent(file.name)}`, {method: 'PUT', body: file});
      if (!reply.ok) refusals.push(`${file.name}: ${await reply.text()}`);
    } catch {
      refusals.push(`${file.name} could not be sent. If it is no folder: ${STOPPED}`);
    }
  }
  sessionStorage.setItem('refusals', refusals.join('\n'));
  location.assign('data');
}

function takeFiles() {
  // A file that is dropped on another step must not replace the page.
  addEventListener('dragover', event => event.preventDefault());
  addEventListener('drop', event => event.dataTransfer.files.length && event.preventDefault());
  if (!one('#drop')) return;
  addEventListener('dragenter', () => document.body.classList.add('dragging'));
  addEventListener('dragleave', event => event.relatedTarget || document.body.classList.remove('dragging'));
  addEventListener('drop', event => event.dataTransfer.files.length && upload([...event.dataTransfer.files]));
  one('#files').addEventListener('change', event => upload([...event.target.files]));
  const refusals = sessionStorage.getItem('refusals');
  sessionStorage.removeItem('refusals');
  if (refusals) one('#drop').before(element('p', {className: 'error banner', role: 'alert', tabIndex: -1, textContent: refusals}));
}

function findAndTick() {
  for (const search of all('input[type=search]')) {
    search.addEventListener('keydown', event => event.key === 'Enter' && event.preventDefault());
  }
  for (const search of all('[data-filter]')) {
    search.addEventListener('input', () => {
      const entries = all(search.dataset.filter);
      found(search.value, entries.map(entry => entry.dataset.name)).forEach((shown, i) => entries[i].hidden = !shown);
    });
  }
  for (const button of all('[data-tick]')) {
    button.addEventListener('click', () => all(button.dataset.tick).filter(entry => !entry.hidden).forEach(entry => {
      const [box, reversal] = all('input', entry);
      box.checked = button.value === 'on';
      if (reversal && !box.checked) reversal.checked = false;
    }));
  }
  for (const item of all('.item')) {
    const [box, reversal] = all('input', item);
    box.addEventListener('change', () => reversal.checked &&= box.checked);
  }
  one('#find-column')?.addEventListener('input', event => {
    const shown = found(event.target.value, all('#preview th').map(heading => heading.dataset.name));
    all('#preview tr').forEach(row => [...row.cells].forEach((cell, i) => cell.hidden = !shown[i]));
  });
}

function followFields() {
  const update = () => {
    const values = new FormData(form);
    for (const field of all('[data-when]')) {
      const [, name, not, value] = field.dataset.when.match(/^(.*?)(!?)=(.*)$/);
      field.hidden = (values.get(name) === value) === Boolean(not);
    }
    for (const person of all('[data-shows]')) {
      const name = person.closest('fieldset').elements[person.dataset.shows].value;
      person.textContent = name.length > 7 ? `${name.slice(0, 6)}…` : name;
    }
  };
  form.addEventListener('input', update);
  update();
  for (const row of all('.condition')) {
    const [column, value] = all('input', row);
    value.addEventListener('focus', () => {
      const levels = all('datalist[data-column]').find(list => list.dataset.column === column.value);
      one('#levels').replaceChildren(...[...levels?.options ?? []].map(level => level.cloneNode()));
    });
  }
}

function numberLines(editor) {
  const box = editor.querySelector('textarea');
  const number = wrong => {
    box.rows = Math.max(10, box.value.split('\n').length + 1);
    editor.querySelector('.lines').replaceChildren(...box.value.split('\n').map((_, i) =>
      element('div', {textContent: i + 1, className: i + 1 === wrong ? 'wrong' : ''})));
  };
  const wrong = Number(editor.dataset.line);
  number(wrong);
  box.addEventListener('input', () => number(0));
  const start = box.value.split('\n').slice(0, Math.max(0, wrong - 1)).reduce((sum, line) => sum + line.length + 1, 0);
  box.setSelectionRange(start, start);
}

async function followProgress() {
  try {
    const [done, total, task] = (await (await fetch('status')).text()).split('\n');
    if (!task) return location.replace('result');
    if (one('#task').textContent !== task) one('#task').textContent = task;
    if (total > 0) Object.assign(one('progress'), {max: total, value: done});
    setTimeout(followProgress, 400);
  } catch {
    one('#task').textContent = STOPPED;
  }
}

async function copy(button, contents) {
  const label = button.textContent;
  const blobs = Object.entries(contents).map(([type, text]) => [type, new Blob([text], {type})]);
  const outcome = await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))])
    .then(() => 'Copied', () => 'Not copied: select it by hand');
  button.textContent = one('#copied').textContent = outcome;
  setTimeout(() => button.textContent = label, 1500);
}

// Word takes only inline styles, and rules only from cells.
function forWord(figure) {
  const rule = '1px solid black';
  const tables = all('table', figure).map(table => {
    const twin = table.cloneNode(true);
    const cells = all('th, td', twin);
    all('th, td', table).forEach((cell, i) => {
      const {textAlign, fontWeight, paddingLeft} = table.ownerDocument.defaultView.getComputedStyle(cell);
      Object.assign(cells[i].style, {textAlign, fontWeight, padding: `2px 8px 2px ${paddingLeft}`});
    });
    twin.style.borderCollapse = 'collapse';
    [...twin.rows[0].cells].forEach(cell => cell.style.borderTop = rule);
    [...all('thead tr:last-child > *, th[scope=colgroup]', twin), ...twin.rows[twin.rows.length - 1].cells]
      .forEach(cell => cell.style.borderBottom = rule);
    return twin.outerHTML;
  });
  const caption = `<p>${figure.querySelector('figcaption').innerHTML}</p>`;
  return {
    'text/html': `<meta charset="utf-8">${caption}${tables.join('<p></p>')}${figure.querySelector('.note')?.outerHTML ?? ''}`,
    'text/plain': all('tr', figure).map(row => [...row.cells].map(cell => cell.textContent + '\t'.repeat(cell.colSpan - 1)).join('\t')).join('\n'),
  };
}

function showReport(frame) {
  const report = frame.contentDocument;
  if (!report?.querySelector('main') || report.querySelector('button')) return;
  // The warnings stand above the frame.
  all('#warnings, #warnings + ul', report).forEach(part => part.remove());
  for (const figure of all('figure', report).filter(any => any.querySelector('table'))) {
    const button = element('button', {type: 'button', textContent: 'Copy for Word'}, report);
    button.setAttribute('aria-describedby', figure.querySelector('figcaption').id);
    button.style.cssText = 'float: right; margin-left: 1rem; padding: .15rem .6rem; font: inherit; font-size: .85rem;'
      + 'background: #fff; border: 1px solid #8793a1; border-radius: 6px; cursor: pointer';
    button.addEventListener('click', () => copy(button, forWord(figure)));
    figure.before(button);
    figure.querySelector('.scroll').style.clear = 'right';
  }
  new ResizeObserver(() => frame.style.height = `${report.body.offsetHeight + 2}px`).observe(report.body);
}

takeFiles();
findAndTick();
followFields();
all('.editor').forEach(numberLines);
all('[data-copy]').forEach(button =>
  button.addEventListener('click', () => copy(button, {'text/plain': one(button.dataset.copy).textContent})));
if (one('#running')) followProgress();
if (one('#report')) addEventListener('load', () => showReport(one('#report')));
one('#quit').addEventListener('submit', event =>
  confirm('Quit RepModel? It forgets your files, and any analysis that you have not saved.') || event.preventDefault());
addEventListener('load', () => (one('[aria-invalid]') ?? one('.banner') ?? one('#design-scale-name'))?.focus());
