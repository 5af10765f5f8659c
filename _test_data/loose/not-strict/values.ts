import { fails, same } from "#check";
import { readView, toBadge, toCard, toView } from "./models.gen.js";

const diver = { id: null, photo: null, bio: null, since: null, club: null, depths: [1, null] };

same(
  { ...toView(diver) },
  { id: null, photo: null, bio: null, since: null, clubName: undefined, depths: ["1", null], initial: undefined },
);
same(toCard(diver), {});
fails(() => toBadge(diver), ["photo"]);
same(readView({ club_name: null }).clubName, null);
