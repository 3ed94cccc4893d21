# Converts division records to and from the engine's form.
#
# A division record is IBNP's form of an involutive basis. It has the polynomials
# `polys', their multiplicative variables `mvars', and the name
# `div' of the division. In place of `mvars' the engine has a triple for each polynomial: its left and
# its right multiplicative variables, and its Janet-like powers.

# Returns the component `mvars' of a record under the division <div>. <sets> has the multiplicative variables of
# each polynomial, or in a free algebra those on the left and those on the right.
INVOLUTIVE.AsIBNPShowsThem := function( ring, div, sets )
  local Shown;
  if ring.kind <> "free" and div <> "Pommaret" then
    return sets;
  fi;
  # IBNP returns these sets as ranges. A range prints differently, and IBNP's tests compare printed
  # records.
  Shown := function( set )
    if div = "Pommaret" or set = ring.numbers then
      return [ 1 .. Length( set ) ];
    fi;
    return set;
  end;
  if ring.kind = "free" then
    return List( sets, side -> List( side, Shown ) );
  fi;
  return List( sets, Shown );
end;

# Converts the engine's <triples> to the component `mvars' of a record under the division <div>.
INVOLUTIVE.MultiplicativeVariables := function( ring, div, triples )
  local sets;
  sets := List( triples, triple -> triple[1] );
  if ring.kind = "free" then
    sets := [ sets, List( triples, triple -> triple[2] ) ];
  fi;
  return INVOLUTIVE.AsIBNPShowsThem( ring, div, sets );
end;

# Returns a row of the component `powers' of a Janet-like record. For each variable it has the least
# power by which the polynomial may not be multiplied, or 0 if the variable is multiplicative.
INVOLUTIVE.Powers := function( ring, triple )
  local powers, v;
  powers := ListWithIdenticalEntries( Length( ring.numbers ), 0 );
  for v in Difference( [ 1 .. Length( ring.numbers ) ], triple[1] ) do
    powers[v] := triple[3][v];
  od;
  return powers;
end;

# Converts the engine's <answer> to a division record, and remembers its ordering (origins.gi).
INVOLUTIVE.Record := function( ring, answer )
  local drec;
  drec := rec(
    div := answer.div,
    mvars := INVOLUTIVE.MultiplicativeVariables( ring, answer.div, answer.variables ),
    polys := INVOLUTIVE.MarkedList( ring, answer ) );
  if IsBound( answer.side ) then
    drec.side := answer.side;
  fi;
  if StartsWith( drec.div, "JanetLike" ) then
    drec.powers := List( answer.variables, triple -> INVOLUTIVE.Powers( ring, triple ) );
  fi;
  INVOLUTIVE.RememberOrigin( ring, drec, answer.leads );
  return drec;
end;

INVOLUTIVE.RequireRecord := function( drec )
  if not IsDivisionRecord( drec ) then
    INVOLUTIVE.Refuse( "expected a division record, with the components div, mvars and polys, ",
                       "not ", drec, "; MinimalInvolutiveBasis( A, polys, ord ) computes one, ",
                       "and DivisionRecord( A, polys, ord ) takes a list as it stands" );
  fi;
  return drec;
end;

# Whether <table> has one row for each polynomial of <drec>, and every row passes the test <IsRow>.
INVOLUTIVE.HasRows := { drec, table, IsRow } ->
  IsDenseList( table ) and IsList( drec.polys ) and Length( table ) = Length( drec.polys )
  and ForAll( table, row -> IsDenseList( row ) and IsRow( row ) );

# Converts the multiplicative variables of <drec> to the engine's triples. The user may have made the
# record by hand, so its form is checked first.
INVOLUTIVE.WrittenVariables := function( ring, drec )
  local n, sides, side, triples, i;
  n := Length( ring.names );
  if ring.kind <> "free" then
    sides := [ drec.mvars ];
  elif IsDenseList( drec.mvars ) and Length( drec.mvars ) = 2 then
    sides := drec.mvars;
  else
    INVOLUTIVE.Refuse( "the record's mvars must be [ left lists, right lists ]" );
  fi;
  for side in sides do
    if not INVOLUTIVE.HasRows( drec, side, row -> ForAll( row, v -> v in [ 1 .. n ] ) ) then
      INVOLUTIVE.Refuse( "the record's mvars must have, for each polynomial, ",
                         "a list of positions from 1 to ", n );
    fi;
  od;
  if IsBound( drec.powers ) and not INVOLUTIVE.HasRows( drec, drec.powers,
       row -> Length( row ) = n and ForAll( row, IsInt ) ) then
    INVOLUTIVE.Refuse( "the record's powers must have, for each polynomial, ",
                       "a list of integers of length ", n );
  fi;

  triples := [];
  for i in [ 1 .. Length( drec.polys ) ] do
    triples[i] := [ PlainListCopy( sides[1][i] ), [], [] ];
    if ring.kind = "free" then
      triples[i][2] := PlainListCopy( sides[2][i] );
    fi;
    if IsBound( drec.powers ) then
      triples[i][3] := PlainListCopy( drec.powers[i] );
    fi;
  od;
  return triples;
end;
