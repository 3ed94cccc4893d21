# Division records, to and from the engine. There each polynomial has a triple:
# its left and its right multiplicative variables, and its Janet-like powers.

INVOLUTIVE.MultiplicativeVariables := function( ring, div, triples )
  local shown;
  # IBNP's tests compare printed records, in which these sets are ranges.
  shown := function( set )
    if div = "Pommaret" or ring.kind = "free" and set = ring.numbers then
      return [ 1 .. Length( set ) ];
    fi;
    return set;
  end;
  if ring.kind = "free" then
    return List( [ 1, 2 ], side -> List( triples, t -> shown( t[ side ] ) ) );
  fi;
  return List( triples, t -> shown( t[1] ) );
end;

INVOLUTIVE.Record := function( ring, answer )
  local drec;
  drec := rec( div := answer.div, polys := answer.polys,
    mvars := INVOLUTIVE.MultiplicativeVariables( ring, answer.div, answer.variables ) );
  if drec.div = "JanetLike" then
    drec.powers := List( answer.variables, t -> List( [ 1 .. Length( ring.numbers ) ],
      function( v )
        if v in t[1] then
          return 0;
        fi;
        return t[3][v];
      end ) );
  fi;
  if answer.onlyLocal = 1 then
    drec.onlyLocallyInvolutive := true;
  fi;
  return drec;
end;

INVOLUTIVE.Basis := function( ring, answer )
  local drec;
  drec := INVOLUTIVE.Record( ring, answer );
  if ValueOption( "maxDegree" ) <> fail then
    drec.truncated := answer.truncated = 1;
  fi;
  return drec;
end;

INVOLUTIVE.RequireRecord := function( drec )
  if not IsDivisionRecord( drec ) then
    INVOLUTIVE.Refuse( "expected a division record, with the components div, ",
                       "mvars and polys, not ", drec );
  fi;
  return drec;
end;

# The two arguments by which the engine takes over the record <drec>.
INVOLUTIVE.Given := function( ring, drec )
  local n, rows, sets, none, sides;
  n := Length( ring.names );
  rows := function( name, table, IsRow, what )
    if not ( IsDenseList( table ) and IsList( drec.polys )
             and Length( table ) = Length( drec.polys ) and ForAll( table,
               row -> IsDenseList( row ) and IsRow( row ) ) ) then
      INVOLUTIVE.Refuse( "the record's ", name, " must have, for each polynomial, ",
                         what, n );
    fi;
    return List( PlainListCopy( table ), PlainListCopy );
  end;
  sets := table -> rows( "mvars", table, row -> ForAll( row, v -> v in [ 1 .. n ] ),
                         "a list of positions from 1 to " );
  if ring.kind <> "free" then
    sides := [ sets( drec.mvars ) ];
  elif IsDenseList( drec.mvars ) and Length( drec.mvars ) = 2 then
    sides := List( drec.mvars, sets );
  else
    INVOLUTIVE.Refuse( "the record's mvars must be [ left lists, right lists ]" );
  fi;
  none := List( sides[1], set -> [] );
  sides := Concatenation( sides, [ none, none ] ){ [ 1 .. 3 ] };
  if IsBound( drec.powers ) then
    sides[3] := rows( "powers", drec.powers,
      row -> Length( row ) = n and ForAll( row, IsInt ), "a list of integers of length " );
  fi;
  return [ INVOLUTIVE.Text( drec.div ),
           List( [ 1 .. Length( none ) ], i -> List( sides, side -> side[i] ) ) ];
end;

# Has the engine apply <verb> to the record <drec>, and to further <lists>.
INVOLUTIVE.Ask := function( verb, ring, drec, arguments, lists... )
  INVOLUTIVE.RequireRecord( drec );
  if IsBound( drec.truncated ) and drec.truncated = true
     and not verb in [ "is involutive", "draw" ] then
    Info( InfoWarning, 1, "the basis is truncated, so this need not hold for the ideal" );
  fi;
  return INVOLUTIVE.Call( verb, ring, Concatenation( [ drec.polys ], lists ),
    Concatenation( INVOLUTIVE.Given( ring, drec ), arguments ), rec() );
end;
