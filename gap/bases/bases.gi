# Involutive bases, Groebner bases and normal forms.

# Raises an error if the division or the strategy in force would give a basis other than the minimal
# one, which is unique.
INVOLUTIVE.RequireMinimal := function( settings )
  local division, strategy;
  division := INVOLUTIVE.Option( "division", "" );
  if IsBound( settings.division ) then
    division := settings.division;
  fi;
  strategy := INVOLUTIVE.Option( "strategy", "matrix" );
  if EndsWith( INVOLUTIVE.Canonical( division ), "overlap" ) then
    INVOLUTIVE.Refuse( division, " gives no minimal basis: it belongs to InvolutiveBasis" );
  elif INVOLUTIVE.Canonical( strategy ) in [ "textbook", "ibnp" ] then
    INVOLUTIVE.Refuse( strategy, " gives no minimal basis: it belongs to InvolutiveBasis" );
  fi;
end;

INVOLUTIVE.Install( MinimalInvolutiveBasis, function( A, polys, ord, rest... )
  local ring, settings;
  ring := INVOLUTIVE.Ring( A, ord, polys );
  settings := INVOLUTIVE.DivisionArgument( rest );
  INVOLUTIVE.RequireMinimal( settings );
  return INVOLUTIVE.Call( rec(
    verb := "basis",
    ring := ring,
    lists := [ polys ],
    settings := settings,
    result := answer -> INVOLUTIVE.Record( ring, answer ) ) );
end );

# Builds the request (engine/call.gi) for a Groebner basis. The function <Result> turns the list of
# polynomials into the caller's result. A basis that is not truncated is remembered as one, so that it
# need not be checked when the user passes it back (conversion/given.gi).
INVOLUTIVE.GroebnerRequest := function( A, polys, ord, Result )
  local request;
  request := rec( verb := "groebner", ring := INVOLUTIVE.Ring( A, ord, polys ), lists := [ polys ] );
  request.result := function( answer )
    if answer.truncated = 0 and not IsBound( answer.relations ) then
      INVOLUTIVE.RememberVerdict(
        rec( ring := request.ring, lists := [ answer.polys ], relations := [] ), true );
    fi;
    return Result( INVOLUTIVE.MarkedList( request.ring, answer ) );
  end;
  return request;
end;

INVOLUTIVE.Install( InvolutiveGroebnerBasis, { A, polys, ord } ->
  INVOLUTIVE.Call( INVOLUTIVE.GroebnerRequest( A, polys, ord, IdFunc ) ) );

INVOLUTIVE.Install( InvolutiveTruncatedGroebnerBasis, function( A, polys, ord, degree )
  local request;
  if not IsInt( degree ) then
    INVOLUTIVE.Refuse( "expected a degree, not ", degree );
  fi;
  request := INVOLUTIVE.GroebnerRequest( A, polys, ord, function( list )
    local marks;
    marks := INVOLUTIVE.MarksOfList( request.ring, list );
    if IsBound( marks.side ) then
      return rec( polys := list, side := marks.side );
    fi;
    return rec( polys := list );
  end );
  request.settings := rec( maxDegree := degree );
  return INVOLUTIVE.Call( request );
end );

INVOLUTIVE.Install( InvolutiveIsGroebnerBasis, { A, polys, ord } -> INVOLUTIVE.Call( rec(
  verb := "is groebner",
  ring := INVOLUTIVE.Ring( A, ord, polys ),
  lists := [ polys ],
  relations := [],
  result := answer -> answer.groebner = 1 ) ) );

INVOLUTIVE.keptBases := INVOLUTIVE.NewShelf( "normal forms" );

INVOLUTIVE.Install( InvolutiveNormalForms, function( A, list, basis, ord )
  local key, kept, answer;
  # In a free algebra the results take the form of the list: elements, or GBNP's lists.
  key := [ A, ord, IsDenseList( list ) and ForAny( list, IsElementOfFreeMagmaRing ) ];
  kept := INVOLUTIVE.Kept( INVOLUTIVE.keptBases, basis, key );
  answer := INVOLUTIVE.SmallCallOnPolynomials( kept, list );
  if answer <> fail then
    answer := INVOLUTIVE.Joined( kept.ring, answer[1][1] );
    if IsBound( kept.marks ) then
      INVOLUTIVE.AddMarks( kept.ring, answer, kept.marks );
    fi;
    return answer;
  fi;
  return INVOLUTIVE.Call( rec(
    verb := "normal forms",
    ring := INVOLUTIVE.Ring( A, ord, list ),
    basis := basis,
    lists := [ list ],
    keep := rec( shelf := INVOLUTIVE.keptBases, owner := basis, key := key ) ) );
end );
