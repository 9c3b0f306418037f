// The page can be read without this script. Text from a trace is never inserted as markup.
const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function element(name, text) {
  const made = document.createElement(name);
  made.textContent = text;
  return made;
}

// In a batch, a trace's sections are inside the list of traces.
const own = (selector, section) => all(selector, section).filter(one => one.closest('.filtered') === section);

// Hides the rows that do not match the search and the chosen status, and folds those past the section's limit.
function narrow(section) {
  const words = (own('input', section)[0]?.value ?? '').toLowerCase().split(/\s+/);
  const status = own('[aria-pressed=true]', section)[0]?.dataset.show;
  const rows = own('[data-status]', section);
  for (const row of rows) {
    const parts = row.localName === 'tr' ? [row] : all(':scope > .searched', row);
    const text = parts.map(part => part.textContent).join(' ').toLowerCase();
    row.hidden = !words.every(word => text.includes(word)) || (!!status && !row.dataset.status.split(' ').includes(status));
  }
  const matching = rows.filter(row => !row.hidden);
  const limit = Number(section.dataset.limit ?? Infinity);
  const folds = matching.length > limit + 2;
  matching.forEach((row, index) => row.classList.toggle('beyond', folds && index >= limit));
  own('output', section).forEach(output => output.value = matching.length === rows.length ? '' : `${matching.length} of ${rows.length} match`);
  own('.rest', section).forEach(button => Object.assign(button, {hidden: !folds, textContent: `Show all ${matching.length}`}));
}

function showAll(section) {
  delete section.dataset.limit;
  narrow(section);
}

function chooseStatus(button) {
  all('button', button.parentElement).forEach(other => other.setAttribute('aria-pressed', other === button));
  narrow(button.closest('.filtered'));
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
    if (part.dataset.status !== undefined) {
      part.hidden = false;
      part.classList.remove('beyond');
    }
  }
  if (target?.dataset.fields) {
    choose(target);
    target.closest('details').scrollIntoView();
    target.scrollIntoView({block: 'nearest'});
  } else {
    target?.scrollIntoView();
  }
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
    chooseStatus(button);
  } else if (target.matches('.rest')) {
    showAll(target.closest('.filtered'));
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
  // Of the rest, only what the reader has unfolded is printed.
  folded = all('details:not([open])').filter(part => !part.closest('.part, .session[data-status~=clean], .failures .folded'));
  folded.forEach(part => part.open = true);
});
addEventListener('afterprint', () => folded.forEach(part => part.open = false));

all('.filtered').forEach(narrow);
for (const ladder of all('.ladder:not(.wide)')) {
  const rung = ladder.querySelector('.trigger') ?? ladder.querySelector('.seen:is(.fail, .trouble)');
  if (rung) choose(rung);
}
if (location.hash) reveal(location.hash.slice(1));
