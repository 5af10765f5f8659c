import { fails, same } from "#check";
import { readCard, readView, toBadge, toCard, toProfile, toSparseCard, toView } from "./models.gen.js";

const diver = { id: null, photo: null, bio: null, since: null, club: null, depths: [1, null] };

same(
  { ...toView(diver) },
  { id: null, photo: null, bio: null, since: null, clubName: undefined, depths: ["1", null], initial: undefined },
);
same([toCard(diver), toProfile(diver), toSparseCard(diver), readCard({ bio: null })], [{}, {}, {}, {}]);
fails(() => toBadge(diver), ["photo"]);
same(readView({ club_name: null }).clubName, null);
