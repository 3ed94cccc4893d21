# IBNP's operations. Each is written once, for a ring as rings.gi describes it,
# and installed under its three names.

INVOLUTIVE.AsIBNP := function( ring )
  if ring.kind = "free" then
    return rec( strategy := "ibnp", division := NoncommutativeDivision );
  fi;
  return rec( strategy := "ibnp", division := CommutativeDivision );
end;

# <method> takes the ring in place of the algebra and the ordering.
INVOLUTIVE.Install := function( either, CP, NP, filters, method )
  local with;
  with := function( Describe )
    if Length( filters ) = 3 then
      return { A, polys, ord } -> method( Describe( A, ord ), polys );
    fi;
    return { A, p, drec, ord } -> method( Describe( A, ord ), p, drec );
  end;
  InstallMethod( CP, filters, with( INVOLUTIVE.PolynomialRing ) );
  InstallMethod( NP, filters, with( INVOLUTIVE.FreeAlgebra ) );
  InstallGlobalFunction( either, with( { A, ord } -> INVOLUTIVE.Ring( A, ord, [] ) ) );
end;

InstallMethod( IsDivisionRecord, [ IsObject ], object -> IsRecord( object )
  and IsBound( object.div ) and IsBound( object.mvars ) and IsBound( object.polys ) );

INVOLUTIVE.Divided := function( ring, polys, defaults )
  return INVOLUTIVE.Record( ring,
    INVOLUTIVE.Call( "division", ring, [ polys ], [], defaults ) );
end;

INVOLUTIVE.Install( DivisionRecord, DivisionRecordCP, DivisionRecordNP,
  [ IsRing, IsList, IsObject ],
  { ring, polys } -> INVOLUTIVE.Divided( ring, polys, INVOLUTIVE.AsIBNP( ring ) ) );

Perform( [ "Pommaret", "Thomas", "Janet" ], function( name )
  InstallMethod( ValueGlobal( Concatenation( name, "Division" ) ),
    [ IsRing, IsList, IsObject ],
    { A, monomials, ord } -> INVOLUTIVE.Divided( INVOLUTIVE.PolynomialRing( A, ord ),
      monomials, rec( division := name ) ).mvars );
end );

# The first two may also have IBNP's methods, and other packages' declarations.
Perform( [ "Left", "Right", "LeftOverlap", "RightOverlap", "StrongLeftOverlap",
           "StrongRightOverlap" ], function( name )
  InstallOtherMethod( ValueGlobal( Concatenation( name, "Division" ) ),
    [ IsRing, IsList, IsObject ], SUM_FLAGS,
    { A, words, ord } -> INVOLUTIVE.Divided( INVOLUTIVE.FreeAlgebra( A, ord ),
      List( words, word -> [ [ word ], [ 1 ] ] ),
      rec( division := name, strategy := "ibnp" ) ).mvars );
end );

INVOLUTIVE.Reduction := function( ring, p, drec, logged )
  local traced, answer, logs, i;
  traced := ring.kind <> "free" and InfoLevel( InfoIBNP ) >= 2;
  answer := INVOLUTIVE.Call( "reduce", ring,
    [ INVOLUTIVE.RequireRecord( drec ).polys, [ p ] ],
    Concatenation( INVOLUTIVE.Given( ring, drec ), [ Number( [ logged or traced ], IdFunc ) ] ),
    rec( strategy := "ibnp" ) );
  if traced then
    for i in [ 1 .. Length( answer.reducers ) ] do
      p := p - answer.left[i] * drec.polys[ answer.reducers[i] ];
      Info( InfoIBNP, 2, "reduced to: ", p );
    od;
  fi;
  if not logged then
    return answer.remainder[1];
  elif ring.kind = "free" then
    logs := List( drec.polys, p -> [] );
    for i in [ 1 .. Length( answer.reducers ) ] do
      Add( logs[ answer.reducers[i] ],
           [ answer.left[i][2][1], answer.left[i][1][1], answer.right[i][1][1] ] );
    od;
  else
    logs := answer.cofactors;
  fi;
  return rec( result := answer.remainder[1], logs := logs,
              polys := StructuralCopy( drec.polys ) );
end;

INVOLUTIVE.Install( IPolyReduce, IPolyReduceCP, IPolyReduceNP,
  [ IsRing, IsObject, IsRecord, IsObject ],
  { ring, p, drec } -> INVOLUTIVE.Reduction( ring, p, drec, false ) );

INVOLUTIVE.Install( LoggedIPolyReduce, LoggedIPolyReduceCP, LoggedIPolyReduceNP,
  [ IsRing, IsObject, IsRecord, IsObject ],
  { ring, p, drec } -> INVOLUTIVE.Reduction( ring, p, drec, true ) );

InstallMethod( CombinedIPolyReduceCP, [ IsRing, IsObject, IsRecord, IsObject, IsBool ],
  { A, p, drec, ord, logging } ->
    INVOLUTIVE.Reduction( INVOLUTIVE.PolynomialRing( A, ord ), p, drec, logging = true ) );

InstallMethod( CombinedIPolyReduceNP, [ IsRing, IsObject, IsRecord, IsObject, IsBool ],
  { A, p, drec, ord, logging } ->
    INVOLUTIVE.Reduction( INVOLUTIVE.FreeAlgebra( A, ord ), p, drec, logging = true ) );

# A check of the engine, so it does without the engine.
InstallMethod( VerifyLoggedRecordNP, [ IsObject, IsRecord ], function( p, log )
  local words, coefficients, add, i, step, sum;
  words := [];
  coefficients := [];
  add := function( factor, left, q, right )
    q := INVOLUTIVE.TermsNP( q );
    Append( words, List( q[1], word -> Concatenation( left, word, right ) ) );
    Append( coefficients, factor * q[2] );
  end;
  add( -1, [], p, [] );
  add( 1, [], log.result, [] );
  for i in [ 1 .. Length( log.logs ) ] do
    for step in log.logs[i] do
      add( step[1], step[2], log.polys[i], step[3] );
    od;
  od;
  SortParallel( words, coefficients );
  sum := 0;
  for i in [ 1 .. Length( words ) ] do
    sum := sum + coefficients[i];
    if not IsZero( sum ) and ( i = Length( words ) or words[i] <> words[ i + 1 ] ) then
      return false;
    fi;
  od;
  return true;
end );

INVOLUTIVE.Install( IAutoreduce, IAutoreduceCP, IAutoreduceNP,
  [ IsRing, IsList, IsObject ], function( ring, polys )
  local reduced;
  reduced := INVOLUTIVE.Call( "autoreduce", ring, [ polys ], [],
                              INVOLUTIVE.AsIBNP( ring ) ).polys;
  if Length( polys ) < 2 then
    return ShallowCopy( polys );
  elif reduced = polys then
    return true;
  fi;
  return reduced;
end );

INVOLUTIVE.ShowEvent := function( ring, division, event )
  if ring.kind = "free" then
    if event.kind = "Added" then
      Info( InfoIBNP, 1, "adding ", event.polys[1], " -> ", event.polys[2] );
    fi;
  elif event.kind = "Round" then
    Info( InfoIBNP, 1, "restarting with basis:\n", event.polys );
  elif event.kind = "Autoreduced" then
    Info( InfoIBNP, 1, "after autoreduction basis = \n", event.polys );
  elif event.kind = "Record" then
    Info( InfoIBNP, 1, "division record for basis: ", rec( div := division,
      mvars := INVOLUTIVE.MultiplicativeVariables( ring, division, event.variables ),
      polys := event.polys ) );
  elif event.kind = "Prolongations" then
    Info( InfoIBNP, 1, "prolongations = ", event.polys );
  else
    Info( InfoIBNP, 2, "adding ", event.polys[2] );
  fi;
end;

INVOLUTIVE.Install( InvolutiveBasis, InvolutiveBasisCP, InvolutiveBasisNP,
  [ IsRing, IsList, IsObject ], function( ring, polys )
  local defaults, traced, limits, answer, event;
  defaults := INVOLUTIVE.AsIBNP( ring );
  traced := InfoLevel( InfoIBNP ) >= 1;
  limits := [];
  if ValueOption( "strategy" ) in [ fail, "ibnp" ] and ( traced or ring.kind <> "free" )
     and InvolutiveAbortLimit <> infinity then
    if not ( IsInt( InvolutiveAbortLimit ) and InvolutiveAbortLimit >= 0 ) then
      INVOLUTIVE.Refuse( "InvolutiveAbortLimit must be a size, not ", InvolutiveAbortLimit );
    fi;
    limits := [ Minimum( InvolutiveAbortLimit, 2 ^ 60 ) ];
  fi;
  answer := INVOLUTIVE.Call( "complete", ring, [ polys ],
                             [ limits, Number( [ traced ], IdFunc ) ], defaults );
  for event in answer.trace do
    INVOLUTIVE.ShowEvent( ring, defaults.division, event );
  od;
  if not IsEmpty( answer.bases ) then
    return INVOLUTIVE.Basis( ring, answer.bases[1] );
  elif ring.kind <> "free" then
    Print( "#I  reached the involutive abort limit ", InvolutiveAbortLimit, "\n" );
  fi;
  return fail;
end );
