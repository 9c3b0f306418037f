// The page can be read without this script. Text from a trace is never inserted as markup.
const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function element(name, text) {
  const made = document.createElement(name);
  made.textContent = text;
  return made;
}

function narrow(section) {
  const words = section.querySelector('input').value.toLowerCase().split(/\s+/);
  const status = section.querySelector('[aria-pressed=true]').dataset.show;
  const rows = all('[data-status]', section);
  for (const row of rows) {
    const text = row.textContent.toLowerCase();
    row.hidden = !words.every(word => text.includes(word)) || (status !== '' && row.dataset.status !== status);
  }
  const shown = rows.filter(row => !row.hidden).length;
  section.querySelector('output').value = shown === rows.length ? '' : `${shown} of ${rows.length} shown`;
}

function choose(rung) {
  const ladder = rung.closest('.ladder');
  ladder.querySelector('.chosen')?.classList.remove('chosen');
  rung.classList.add('chosen');
  const list = element('dl', '');
  for (const line of rung.dataset.fields.split('\n')) {
    const [name, value] = line.split('\t');
    list.append(element('dt', name), element('dd', value));
  }
  const panel = ladder.querySelector('.fields');
  panel.replaceChildren(element('b', rung.dataset.title), list);
  return panel;
}

function reveal(id) {
  const target = document.getElementById(id);
  for (let part = target; part; part = part.parentElement) {
    if (part.localName === 'details') part.open = true;
  }
  target?.scrollIntoView();
}

function switchTheme() {
  const root = document.documentElement;
  const dark = root.className ? root.className === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  root.className = dark ? 'light' : 'dark';
}

addEventListener('input', event => narrow(event.target.closest('.filtered')));
addEventListener('click', ({target}) => {
  const rung = target.closest('[data-fields]');
  const button = target.closest('[data-show]');
  const link = target.closest('a');
  if (rung) {
    choose(rung).classList.add('asked');
  } else if (button) {
    all('button', button.parentElement).forEach(other => other.setAttribute('aria-pressed', other === button));
    narrow(button.closest('.filtered'));
  } else if (link) {
    reveal(link.getAttribute('href').slice(1));
  } else if (target.id === 'theme') {
    switchTheme();
  }
});
addEventListener('focusin', ({target}) => target.dataset?.fields && choose(target));
addEventListener('hashchange', () => reveal(location.hash.slice(1)));

let folded = [];
addEventListener('beforeprint', () => {
  folded = all('details:not([open])');
  folded.forEach(part => part.open = true);
});
addEventListener('afterprint', () => folded.forEach(part => part.open = false));

all('.rung.trigger').forEach(choose);
if (location.hash) reveal(location.hash.slice(1));
