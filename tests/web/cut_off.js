// Every text on the page that is not wholly in sight, or whose word is broken for want of room.
() => {
  const found = [];
  const pen = document.createElement("canvas").getContext("2d");
  const inner = (element) => {
    const style = getComputedStyle(element);
    pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    return element.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  };
  const isShown = (element) => element.checkVisibility() && !element.closest(".unseen");
  if (document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls sideways");

  for (const box of [...document.querySelectorAll("input:not([type]), select")].filter(isShown)) {
    const isList = box.tagName === "SELECT";
    const room = inner(box) - (isList ? 16 : 0); // Its arrow.
    const texts = isList ? [...box.options].map((option) => option.text) : [box.value, box.placeholder];
    found.push(...texts.filter((text) => pen.measureText(text).width > room + 1));
  }
  for (const dialog of document.querySelectorAll("dialog[open]")) {
    if (dialog.scrollWidth > dialog.clientWidth) found.push("the dialog scrolls sideways");
  }
  for (const box of [...document.querySelectorAll("textarea")].filter(isShown)) {
    if (box.scrollHeight > box.clientHeight + 1) found.push(box.value);
  }

  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let node; (node = walker.nextNode());) {
    if (!isShown(node.parentElement) || node.parentElement.closest("select, textarea")) continue;
    const frames = ["button, td, th, label, li, .field", ".card, dialog, body"]
      .flatMap((kinds) => node.parentElement.closest(kinds)?.getBoundingClientRect() ?? []);
    for (const word of node.data.matchAll(/[\p{L}\p{N}]+/gu)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      const pieces = [...range.getClientRects()].filter((piece) => piece.width > 0);
      const isOutside = frames.some((frame) => pieces.some((piece) => piece.left < frame.left - 1 || piece.right > frame.right + 1));
      if (isOutside || pieces.length > 1) found.push(word[0]);
    }
  }
  return found;
}
