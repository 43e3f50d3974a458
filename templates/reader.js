// Unfolds derivations in place, filters, and moves between positions by key.
const opened = new WeakMap(), openers = new WeakMap();

// The file holds each derivation; the preview asks for it.
async function derivationOf(id) {
  const template = document.getElementById(id);
  if (template) return template.innerHTML;
  const answer = await fetch("/derivation?" + id);
  return answer.ok ? answer.text() : "";
}

function fold(link) {
  opened.get(link).remove();
  opened.delete(link);
  link.setAttribute("aria-expanded", "false");
}

async function toggle(link) {
  if (opened.has(link)) return fold(link);
  const host = link.closest("tr, p, li, caption, .figures");
  const box = document.createElement(host.matches("tr") ? "tr" : "div");
  const room = host.matches("tr") ? box.insertCell() : box;
  if (host.matches("tr")) room.colSpan = [...host.cells].reduce((sum, cell) => sum + cell.colSpan, 0);
  box.className = "unfolded";
  box.tabIndex = -1;
  opened.set(link, box);
  openers.set(box, link);
  room.innerHTML = await derivationOf(link.getAttribute("href").slice(1));
  if (opened.get(link) !== box) return;
  // The step's own sign and result would only unfold it again.
  for (const own of room.querySelectorAll(`a[href="${link.getAttribute("href")}"]`)) own.replaceWith(...own.childNodes);
  host.matches("li, caption") ? host.append(box) : host.after(box);
  link.setAttribute("aria-expanded", "true");
  box.focus({preventScroll: true});
  box.scrollIntoView({block: "nearest"});
}

function setFilter(isOn) {
  document.getElementById("filter").checked = isOn;
  document.body.classList.toggle("filtered", isOn);
}

function goToPosition(step) {
  const positions = [...document.querySelectorAll("section[data-verdict]")].filter(each => each.offsetParent);
  const top = each => each.getBoundingClientRect().top;
  const next = step > 0 ? positions.find(each => top(each) > 2) : positions.findLast(each => top(each) < -2);
  if (!next) return;
  next.tabIndex = -1;
  next.focus({preventScroll: true});
  next.scrollIntoView();
}

document.addEventListener("click", event => {
  const link = event.target.closest("a[href^='#']");
  if (link?.matches(".unfolds")) {
    event.preventDefault();
    toggle(link);
  } else if (link && document.getElementById(link.getAttribute("href").slice(1))?.offsetParent === null) {
    setFilter(false);
  }
});

document.addEventListener("change", event => event.target.id === "filter" && setFilter(event.target.checked));

document.addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") {
    const link = opened.has(event.target) ? event.target : openers.get(event.target.closest(".unfolded"));
    if (link) {
      fold(link);
      link.focus();
    }
  } else if (event.key === "f") {
    setFilter(!document.body.classList.contains("filtered"));
  } else if (event.key === "j" || event.key === "k") {
    goToPosition(event.key === "j" ? 1 : -1);
  }
});

