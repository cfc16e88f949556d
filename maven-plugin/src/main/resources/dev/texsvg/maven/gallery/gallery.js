// Adds the filter, the lightbox, highlighting and the copy buttons to a gallery that is whole without them.
(() => {
  'use strict';
  const gallery = document.currentScript.closest('.texsvg-gallery');
  const cards = [...gallery.querySelectorAll('.texsvg-card')];
  const filter = gallery.querySelector('input');
  const status = gallery.querySelector('output');
  const dialog = gallery.querySelector('dialog');
  const dark = gallery.querySelector('[name=dark]');
  const total = status.textContent;
  // The last alternative passes over a name, whose digits are no number.
  const tokens = {
    tex: /(?<word>\\(?:[a-zA-Z@]+|.))|(?<comment>%.*)|(?<mark>[{}[\]$&]+)|(?<number>\d*\.?\d+)|\w+/g,
    postscript: /(?<word>\/[^\s/[\]{}()<>%]+)|(?<comment>%.*)|(?<mark>\([^()\n]*\)|[{}[\]]+)|(?<number>\d*\.?\d+)|\w+/g,
  };
  let enlarged = null;

  const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const textOf = (card, part) => card.querySelector(`.texsvg-${part}`).textContent;

  function hasInOrder(text, letters) {
    let position = 0;
    return [...letters].every(letter => (position = text.indexOf(letter, position) + 1) > 0);
  }

  // Letters may be left out of the name, or of one word of the caption: across a whole caption anything would match.
  function matches(card, word) {
    const caption = plain(textOf(card, 'caption'));
    const name = plain(textOf(card, 'name'));
    return name.includes(word) || [name.replace(/\.svg$/, ''), ...caption.split(/\s+/)].some(text => hasInOrder(text, word));
  }

  function applyFilter() {
    const words = plain(filter.value).split(/\s+/).filter(Boolean);
    cards.forEach(card => card.hidden = !words.every(word => matches(card, word)));
    status.textContent = words.length ? `${cards.filter(card => !card.hidden).length} of ${total}` : total;
  }

  function highlight(card) {
    const code = card.querySelector('code[data-language]');
    if (!code || code.firstElementChild) {
      return;
    }
    const text = code.textContent;
    let position = 0;
    code.replaceChildren();
    for (const token of text.matchAll(tokens[code.dataset.language])) {
      const kind = Object.keys(token.groups).find(group => token.groups[group]);
      if (kind) {
        const span = Object.assign(document.createElement('span'), {className: `texsvg-${kind}`, textContent: token[0]});
        code.append(text.slice(position, token.index), span);
        position = token.index + token[0].length;
      }
    }
    code.append(text.slice(position));
  }

  function enlarge(card) {
    enlarged = card;
    highlight(card);
    const picture = card.querySelector('.texsvg').cloneNode(true);
    picture.inert = false;
    dialog.querySelector('.texsvg-stage').replaceChildren(picture);
    dialog.querySelector('.texsvg-source').replaceChildren(...[...card.querySelectorAll('pre')].map(pre => pre.cloneNode(true)));
    ['name', 'caption'].forEach(part => dialog.querySelector(`.texsvg-${part}`).textContent = textOf(card, part));
    if (!dialog.open) {
      dialog.showModal();
    }
  }

  function step(by) {
    const shown = cards.filter(card => !card.hidden);
    enlarge(shown.at((shown.indexOf(enlarged) + by) % shown.length));
  }

  // The clipboard's own interface is missing on plain HTTP, and may be refused to a file.
  function copyBySelection(text) {
    document.addEventListener('copy', event => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    }, {once: true});
    return document.execCommand('copy');
  }

  async function copy(button) {
    const copied = await (navigator.clipboard?.writeText(button.value) ?? Promise.reject())
      .then(() => true, () => copyBySelection(button.value));
    status.textContent = copied ? `${button.textContent} copied` : `Copy this: ${button.value}`;
    button.classList.toggle('texsvg-done', copied);
    setTimeout(() => button.classList.remove('texsvg-done'), 1200);
  }

  dark.hidden = false;
  dark.addEventListener('click', () => dark.setAttribute('aria-pressed', gallery.classList.toggle('texsvg-dark')));
  filter.hidden = false;
  filter.addEventListener('input', applyFilter);
  for (const card of cards) {
    card.querySelector('.texsvg-copy').hidden = false;
    card.querySelectorAll('button').forEach(button => button.addEventListener('click', () => copy(button)));
    card.querySelector('details')?.addEventListener('toggle', () => highlight(card));
    card.querySelector('.texsvg-open').addEventListener('click', event => {
      if (!(event.ctrlKey || event.metaKey || event.shiftKey)) {
        event.preventDefault();
        enlarge(card);
      }
    });
  }
  dialog.querySelector('[name=previous]').addEventListener('click', () => step(-1));
  dialog.querySelector('[name=next]').addEventListener('click', () => step(1));
  dialog.querySelector('[name=close]').addEventListener('click', () => dialog.close());
  dialog.addEventListener('click', event => {
    const box = dialog.getBoundingClientRect();
    const outside = event.x < box.left || event.x > box.right || event.y < box.top || event.y > box.bottom;
    if (event.target === dialog && outside) {
      dialog.close();
    }
  });
  dialog.addEventListener('keydown', event => {
    const by = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (by && !event.target.closest('pre')) {
      step(by);
    }
  });
  dialog.addEventListener('close', () => {
    // Taking the picture away also stops its sound.
    dialog.querySelector('.texsvg-stage').replaceChildren();
    enlarged.querySelector('.texsvg-open').focus();
  });
})();
