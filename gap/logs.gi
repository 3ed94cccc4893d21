# The engine writes a log in a free algebra as a polynomial. Each of its words
# has one further letter, which stands for one of the <count> polynomials.

INVOLUTIVE.Logs := function( ring, logs, count )
  local n;
  n := Length( ring.names );
  if ring.kind <> "free" then
    return List( logs, log -> log{ [ 1 .. count ] } );
  fi;
  return List( logs, function( log )
    local entries, i, word, tag;
    entries := List( [ 1 .. count ], i -> [] );
    for i in [ 1 .. Length( log[1] ) ] do
      word := log[1][i];
      tag := PositionProperty( word, letter -> letter > n );
      Add( entries[ word[ tag ] - n ],
           [ log[2][i], word{ [ 1 .. tag - 1 ] }, word{ [ tag + 1 .. Length( word ) ] } ] );
    od;
    return entries;
  end );
end;

INVOLUTIVE.Tagged := function( ring, log )
  local terms, i, step;
  terms := [ [], [] ];
  for i in [ 1 .. Length( log ) ] do
    for step in log[i] do
      if not ( IsDenseList( step ) and Length( step ) = 3
               and ForAll( step{ [ 2, 3 ] }, IsList ) ) then
        INVOLUTIVE.Refuse( step, " is no [ coefficient, left word, right word ]" );
      fi;
      ring.requireVariables( [ [ step{ [ 2, 3 ] }, [ 1, 1 ] ] ] );
      Add( terms[1], Concatenation( step[2], [ Length( ring.names ) + i ], step[3] ) );
      Add( terms[2], step[1] );
    od;
  od;
  return terms;
end;

InstallGlobalFunction( InvolutiveMembership, function( A, list, polys, ord )
  local ring, answer, join;
  ring := INVOLUTIVE.Ring( A, ord, [] );
  answer := INVOLUTIVE.Call( "membership", ring, [ polys, list ], [], rec() );
  if ring.kind = "free" then
    join := INVOLUTIVE.Ring( A, ord, list ).join;
    answer.remainders := List( answer.remainders, p -> CallFuncList( join, p ) );
  fi;
  answer.logs := INVOLUTIVE.Logs( ring, answer.logs, Length( polys ) );
  return answer;
end );

InstallGlobalFunction( InvolutiveCombinations, function( A, logs, polys )
  local ring;
  ring := INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), polys );
  if not ( IsDenseList( logs ) and IsList( polys ) and ForAll( logs,
             log -> IsDenseList( log ) and Length( log ) = Length( polys ) ) ) then
    INVOLUTIVE.Refuse( "each log must have one entry for each polynomial" );
  elif IsEmpty( logs ) or IsEmpty( polys ) then
    return List( logs, log -> ring.join( [], [] ) );
  elif ring.kind = "free" then
    ring.requireVariables( polys );
    logs := List( logs, log -> INVOLUTIVE.Tagged( ring, log ) );
    ring.requireVariables := Ignore;
  fi;
  return INVOLUTIVE.Call( "combine", ring, [ polys, logs ], [], rec() ).polys;
end );

InstallGlobalFunction( InvolutiveLoggedBasis, function( A, polys, ord, rest... )
  local basis, ring;
  basis := CallFuncList( MinimalInvolutiveBasis, Concatenation( [ A, polys, ord ], rest ) );
  ring := INVOLUTIVE.Ring( A, ord, [] );
  basis.logs := INVOLUTIVE.Logs( ring,
    INVOLUTIVE.Call( "logs", ring, [ polys, basis.polys ], [], rec() ).logs, Length( polys ) );
  return basis;
end );

InstallGlobalFunction( InvolutiveSyzygies, function( A, polys, ord )
  local ring, answer;
  ring := INVOLUTIVE.Ring( A, ord, [] );
  if IsRecord( polys ) then
    answer := INVOLUTIVE.Ask( "basis syzygies", ring, polys, [] );
    polys := polys.polys;
  else
    answer := INVOLUTIVE.Call( "syzygies", ring, [ polys ], [], rec() );
  fi;
  return INVOLUTIVE.Logs( ring, answer.logs, Length( polys ) );
end );
