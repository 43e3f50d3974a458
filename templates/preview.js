// Swaps the report in place, so the scroll position stays. After an error the last good report stays too.
let version = "";

async function refresh() {
  try {
    const state = await (await fetch("/state?" + version)).json();
    if (state.version !== version) {
      version = state.version;
      const problems = document.getElementById("problems"), position = window.scrollY;
      problems.textContent = state.problems;
      problems.hidden = !state.problems;
      if (state.body) document.getElementById("report").innerHTML = state.body;
      window.scrollTo(0, position);
    }
  } finally {
    setTimeout(refresh, 200);
  }
}
refresh();
