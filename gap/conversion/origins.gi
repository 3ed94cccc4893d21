# Refuses a division record that the package has computed, if it is used under an ordering that changes
# its leading monomials.
#
# A record must print and compare as IBNP's does, so it cannot store its ordering. We keep its origin,
# which is that ordering and the leading monomials, in a table instead. The key is the record's string
# `div'. Each record that we make has a string of its own, which is immutable, so that every copy of the
# record shares it. A record that was made by hand is not in the table.

INVOLUTIVE.origins := INVOLUTIVE.NewWeakTable();

# Returns a value that identifies the ordering of <ring>. Rings with equal values order their monomials
# alike.
INVOLUTIVE.OrderingKey := ring -> [ ring.ordering, ring.numbers, ring.names ];

# Enters the new record <drec> in the table. <leads> has its leading `monomials' and their `components'.
INVOLUTIVE.RememberOrigin := function( ring, drec, leads )
  INVOLUTIVE.AddToWeakTable( INVOLUTIVE.origins, MakeImmutable( drec.div ), rec(
    ordering := INVOLUTIVE.OrderingKey( ring ),
    leads := leads,
    mvars := Immutable( drec.mvars ) ) );
end;

# Returns the position of the first of <polys> in which its monomial from <leads> does not occur, or
# fail.
INVOLUTIVE.FirstWithoutLead := function( ring, polys, leads )
  local i, entry;
  for i in [ 1 .. Length( polys ) ] do
    entry := polys[i];
    if ring.kind <> "free" and IsList( entry ) then
      entry := GetWithDefault( entry, leads.components[i], 0 );
    fi;
    if not leads.monomials[i] in ring.split( entry )[1] then
      return i;
    fi;
  od;
  return fail;
end;

# Raises an error if the ordering of <ring> gives <drec> other leading monomials than it was computed
# with. The caller has checked that <drec> is well formed.
INVOLUTIVE.RequireOwnOrdering := function( ring, drec )
  local origin, position;
  if not IsString( drec.div ) then
    return;
  fi;
  origin := INVOLUTIVE.LookUpInWeakTable( INVOLUTIVE.origins, drec.div );
  if origin = fail or origin.ordering = INVOLUTIVE.OrderingKey( ring ) then
    return;
  fi;
  # A record that the user has changed counts as made by hand.
  if drec.mvars <> origin.mvars
     or INVOLUTIVE.FirstWithoutLead( ring, drec.polys, origin.leads ) <> fail then
    return;
  fi;
  position := INVOLUTIVE.FirstWithoutLead( ring,
    INVOLUTIVE.LeadingTerms( ring, drec.polys ), origin.leads );
  if position <> fail then
    INVOLUTIVE.Refuse( "the record was made under another ordering, where its polynomial ",
                       "number ", position, " has another leading monomial" );
  fi;
  # This ordering gives the same leading monomials. The next call is likely to use it too, so
  # remembering it saves that call the check.
  origin.ordering := INVOLUTIVE.OrderingKey( ring );
end;
