// A finding's time plays its own words, with a little before and after. One clip plays at a time.
const MARGIN_SECONDS = 0.3;
let playing = null;
let stopAt = Infinity;

document.addEventListener("click", ({ target }) => {
  if (!target.dataset.start) return;
  const audio = target.closest("article").querySelector("audio");
  audio.currentTime = Math.max(0, Number(target.dataset.start) - MARGIN_SECONDS);
  stopAt = Number(target.dataset.end) + MARGIN_SECONDS;
  audio.play();
});

const listen = (event, act) => document.addEventListener(event, ({ target }) => act(target), true);

listen("play", (audio) => {
  if (playing !== audio) playing?.pause();
  playing = audio;
});
listen("timeupdate", (audio) => {
  if (audio === playing && audio.currentTime >= stopAt) audio.pause();
});
listen("pause", (audio) => {
  if (audio === playing) stopAt = Infinity;
});
