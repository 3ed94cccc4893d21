# The operations of the package IBNP, by Evans and Wensley, computed by the engine.
#
# Most have three names: one ending in CP for commutative polynomials, one ending in NP for
# noncommutative ones, and one that takes either. Each is written once, for a ring as
# conversion/rings.gi describes it, and installed under all three.

# Returns the default settings that make the engine behave as IBNP does. The user's options override
# them.
INVOLUTIVE.AsIBNP := function( ring )
  if ring.kind = "free" then
    return rec( strategy := "ibnp", division := NoncommutativeDivision );
  fi;
  return rec( strategy := "ibnp", division := CommutativeDivision );
end;

INVOLUTIVE.AnyRing := { A, ord } -> INVOLUTIVE.Ring( A, ord, [] );

# Installs <method>( ring, polys ) under the three names of an operation with the arguments A, polys,
# ord.
INVOLUTIVE.InstallOnLists := function( either, CP, NP, method )
  local With;
  With := Describe -> ( { A, polys, ord } -> method( Describe( A, ord ), polys ) );
  InstallGlobalFunction( either, With( INVOLUTIVE.AnyRing ) );
  InstallMethod( CP, [ IsRing, IsList, IsObject ], With( INVOLUTIVE.PolynomialRing ) );
  InstallMethod( NP, [ IsRing, IsList, IsObject ], With( INVOLUTIVE.FreeAlgebra ) );
end;

## Divisions

InstallMethod( IsDivisionRecord, [ IsObject ], object -> IsRecord( object )
  and IsBound( object.div ) and IsBound( object.mvars ) and IsBound( object.polys ) );

INVOLUTIVE.InstallOnLists( DivisionRecord, DivisionRecordCP, DivisionRecordNP,
function( ring, polys )
  return INVOLUTIVE.Call( rec(
    verb := "division",
    ring := ring,
    lists := [ polys ],
    defaults := INVOLUTIVE.AsIBNP( ring ),
    result := answer -> INVOLUTIVE.Record( ring, answer ) ) );
end );

# Returns a function of A, polys and ord that gives the multiplicative variables under the division <name>, which
# no option can change. <Describe> describes the ring.
INVOLUTIVE.VariablesUnder := function( name, Describe, defaults )
  local shelf;
  shelf := INVOLUTIVE.NewShelf( "multiplicative variables" );
  return function( A, polys, ord )
    local key, kept, answer, ring, request;
    key := [ ord ];
    kept := INVOLUTIVE.Kept( shelf, A, key );
    answer := INVOLUTIVE.SmallCallOnPolynomials( kept, polys );
    if not IsIdenticalObj( answer, fail ) then
      return INVOLUTIVE.AsIBNPShowsThem( kept.ring, name, answer[2] );
    fi;
    ring := Describe( A, ord );
    request := rec(
      verb := "division",
      ring := ring,
      lists := [ polys ],
      isInPolynomialRing := true,
      defaults := defaults,
      settings := rec( division := name ),
      keep := rec( shelf := shelf, owner := A, key := key ),
      result := answer -> INVOLUTIVE.MultiplicativeVariables( ring, name, answer.variables ) );
    if INVOLUTIVE.Canonical( INVOLUTIVE.Option( "division", name ) )
       <> INVOLUTIVE.Canonical( name ) then
      INVOLUTIVE.WarnOfUnusedOption( "division" );
      request.isDoubtful := true;
    fi;
    return INVOLUTIVE.Call( request );
  end;
end;

Perform( [ "Pommaret", "Thomas", "Janet" ], function( name )
  InstallMethod( ValueGlobal( Concatenation( name, "Division" ) ),
    [ IsRing, IsList, IsObject ], INVOLUTIVE.VariablesUnder( name, INVOLUTIVE.PolynomialRing, rec() ) );
end );

# LeftDivision and RightDivision may also have methods from IBNP, and declarations from other packages.
# So these methods are installed as other methods, and with a high rank.
Perform( [ "Left", "Right", "LeftOverlap", "RightOverlap", "StrongLeftOverlap",
           "StrongRightOverlap" ], function( name )
  local Variables;
  Variables := INVOLUTIVE.VariablesUnder( name, INVOLUTIVE.FreeAlgebra, rec( strategy := "ibnp" ) );
  InstallOtherMethod( ValueGlobal( Concatenation( name, "Division" ) ),
    [ IsRing, IsList, IsObject ], SUM_FLAGS,
    { A, words, ord } -> Variables( A, List( words, word -> [ [ word ], [ 1 ] ] ), ord ) );
end );

## Reduction

# Prints what is left of <p> after each step of the commutative reduction in the engine's <answer>.
INVOLUTIVE.ShowSteps := function( p, drec, answer )
  local i;
  for i in [ 1 .. Length( answer.reducers ) ] do
    p := p - answer.left[i] * drec.polys[ answer.reducers[i] ];
    Info( InfoIBNP, 2, "reduced to: ", p );
  od;
end;

# Returns IBNP's `logs' for the reduction in <answer>. For each polynomial of <drec> they have its
# cofactor or, in a free algebra, a list of [ coefficient, left word, right word ].
INVOLUTIVE.ReductionLogs := function( ring, drec, answer )
  local logs, i, coefficient, left, right;
  if ring.kind <> "free" then
    return answer.cofactors;
  fi;
  logs := List( drec.polys, p -> [] );
  for i in [ 1 .. Length( answer.reducers ) ] do
    coefficient := answer.left[i][2][1];
    left := answer.left[i][1][1];
    right := answer.right[i][1][1];
    Add( logs[ answer.reducers[i] ], [ coefficient, left, right ] );
  od;
  return logs;
end;

INVOLUTIVE.LoggedRecord := { ring, drec, answer } -> rec(
  result := answer.remainder[1],
  logs := INVOLUTIVE.ReductionLogs( ring, drec, answer ),
  polys := StructuralCopy( drec.polys ) );

INVOLUTIVE.keptRecords := INVOLUTIVE.NewShelf( "remainder" );
INVOLUTIVE.keptLoggedRecords := INVOLUTIVE.NewShelf( "logged remainder" );

# The result of a reduction by <drec>, from the <answer> to a small call (engine/kept.gi).
INVOLUTIVE.SmallReduction := function( ring, drec, answer, logged )
  local lists;
  if not logged then
    return INVOLUTIVE.Joined( ring, answer[1][1] )[1];
  fi;
  lists := List( answer[1], elements -> INVOLUTIVE.Joined( ring, elements ) );
  return INVOLUTIVE.LoggedRecord( ring, drec, rec( remainder := lists[1], left := lists[2],
    right := lists[3], cofactors := lists[4], reducers := answer[2] ) );
end;

# Reduces <p> by <drec>, in the ring that <Describe> makes of <A> and <ord>.
INVOLUTIVE.Reduction := function( Describe, A, p, drec, ord, logged )
  local shelf, key, kept, answer, ring, traced, Result;
  shelf := INVOLUTIVE.keptRecords;
  if logged then
    shelf := INVOLUTIVE.keptLoggedRecords;
  fi;
  key := [ Describe, A, ord ];
  kept := INVOLUTIVE.Kept( shelf, drec, key );
  if InfoLevel( InfoIBNP ) < 2 then
    answer := INVOLUTIVE.SmallCallOnPolynomials( kept, [ p ] );
    if answer <> fail then
      return INVOLUTIVE.SmallReduction( kept.ring, drec, answer, logged );
    fi;
  fi;
  ring := Describe( A, ord );
  traced := ring.kind <> "free" and InfoLevel( InfoIBNP ) >= 2;
  Result := function( answer )
    if traced then
      INVOLUTIVE.ShowSteps( p, drec, answer );
    fi;
    if logged then
      return INVOLUTIVE.LoggedRecord( ring, drec, answer );
    fi;
    return answer.remainder[1];
  end;
  return INVOLUTIVE.Call( rec(
    verb := "ibnp reduce",
    ring := ring,
    record := drec,
    lists := [ [ p ] ],
    arguments := [ INVOLUTIVE.Flag( logged or traced ) ],
    defaults := rec( strategy := "ibnp" ),
    keep := rec( shelf := shelf, owner := drec, key := key ),
    result := Result ) );
end;

# Installs a reduction under the three names of an operation with the arguments A, p, drec, ord.
INVOLUTIVE.InstallReduction := function( either, CP, NP, logged )
  local With, filters;
  With := Describe -> ( { A, p, drec, ord } -> INVOLUTIVE.Reduction( Describe, A, p, drec, ord, logged ) );
  filters := [ IsRing, IsObject, IsRecord, IsObject ];
  InstallGlobalFunction( either, With( INVOLUTIVE.AnyRing ) );
  InstallMethod( CP, filters, With( INVOLUTIVE.PolynomialRing ) );
  InstallMethod( NP, filters, With( INVOLUTIVE.FreeAlgebra ) );
end;

INVOLUTIVE.InstallReduction( IPolyReduce, IPolyReduceCP, IPolyReduceNP, false );
INVOLUTIVE.InstallReduction( LoggedIPolyReduce, LoggedIPolyReduceCP, LoggedIPolyReduceNP, true );

InstallMethod( CombinedIPolyReduceCP, [ IsRing, IsObject, IsRecord, IsObject, IsBool ],
  { A, p, drec, ord, logging } ->
    INVOLUTIVE.Reduction( INVOLUTIVE.PolynomialRing, A, p, drec, ord, logging = true ) );

InstallMethod( CombinedIPolyReduceNP, [ IsRing, IsObject, IsRecord, IsObject, IsBool ],
  { A, p, drec, ord, logging } ->
    INVOLUTIVE.Reduction( INVOLUTIVE.FreeAlgebra, A, p, drec, ord, logging = true ) );

# This method is meant to check the engine's results, so it does its own arithmetic.
InstallMethod( VerifyLoggedRecordNP, [ IsObject, IsRecord ], function( p, log )
  local words, coefficients, AddProduct, i, step, sum;
  words := [];
  coefficients := [];
  AddProduct := function( factor, left, q, right )
    q := INVOLUTIVE.TermsNP( q );
    Append( words, List( q[1], word -> Concatenation( left, word, right ) ) );
    Append( coefficients, factor * q[2] );
  end;
  AddProduct( -1, [], p, [] );
  AddProduct( 1, [], log.result, [] );
  for i in [ 1 .. Length( log.logs ) ] do
    for step in log.logs[i] do
      AddProduct( step[1], step[2], log.polys[i], step[3] );
    od;
  od;
  # The terms of each word must cancel.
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

## Autoreduction and completion

INVOLUTIVE.InstallOnLists( IAutoreduce, IAutoreduceCP, IAutoreduceNP, function( ring, polys )
  local Result;
  Result := function( answer )
    if Length( polys ) < 2 then
      return ShallowCopy( polys );
    elif answer.polys = polys then
      return true;
    fi;
    return answer.polys;
  end;
  return INVOLUTIVE.Call( rec(
    verb := "autoreduce",
    ring := ring,
    lists := [ polys ],
    defaults := INVOLUTIVE.AsIBNP( ring ),
    result := Result ) );
end );

# Shows one event of a completion, as IBNP's trace does.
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

# No basis comes near this size, and the engine can still count to it.
INVOLUTIVE.greatestAbortLimit := 2 ^ 60;

# Returns [ n ] if a completion is to give up once its list has more than n polynomials, and otherwise
# [].
INVOLUTIVE.AbortLimit := function( ring, traced )
  if INVOLUTIVE.Canonical( INVOLUTIVE.Option( "strategy", "ibnp" ) ) <> "ibnp" then
    return [];
  elif ring.kind = "free" and not traced then
    # In a free algebra, IBNP applies the limit only while it prints a trace, and we do the same.
    return [];
  elif InvolutiveAbortLimit = infinity then
    return [];
  elif not ( IsInt( InvolutiveAbortLimit ) and InvolutiveAbortLimit >= 0 ) then
    INVOLUTIVE.Refuse( "InvolutiveAbortLimit must be a size, not ", InvolutiveAbortLimit );
  fi;
  return [ Minimum( InvolutiveAbortLimit, INVOLUTIVE.greatestAbortLimit ) ];
end;

INVOLUTIVE.InstallOnLists( InvolutiveBasis, InvolutiveBasisCP, InvolutiveBasisNP,
function( ring, polys )
  local defaults, traced, Result;
  defaults := INVOLUTIVE.AsIBNP( ring );
  traced := InfoLevel( InfoIBNP ) >= 1;
  Result := function( answer )
    local event;
    for event in answer.trace do
      INVOLUTIVE.ShowEvent( ring, INVOLUTIVE.Option( "division", defaults.division ), event );
    od;
    if not IsEmpty( answer.bases ) then
      return INVOLUTIVE.Record( ring, answer.bases[1] );
    elif ring.kind <> "free" then
      Print( "#I  reached the involutive abort limit ", InvolutiveAbortLimit, "\n" );
    fi;
    return fail;
  end;
  return INVOLUTIVE.Call( rec(
    verb := "ibnp complete",
    ring := ring,
    lists := [ polys ],
    arguments := [ INVOLUTIVE.AbortLimit( ring, traced ), INVOLUTIVE.Flag( traced ) ],
    defaults := defaults,
    result := Result ) );
end );
