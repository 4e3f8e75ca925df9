// A work graph is no obstacle to an entry point beside it, but a node is no entry point.
// args(beside): -T cs_6_8
// args(node): -T cs_6_8 -E spread
// args(reached): -T cs_6_8 -E reaches
// expect(beside) Out: 5
RWStructuredBuffer<uint> Out;
struct [NodeTrackRWInputSharing] Work { uint2 grid : SV_DispatchGrid; uint total; };
struct Item { float value; };

template <typename Records> void fill(Records records, float value)
{
    records.Get().value = value;
    records[1].value = records.Get(0).value;
    Barrier(records, GROUP_SCOPE);
    records.OutputComplete();
}

[Shader("node")] // error(node): node shaders
[NodeIsProgramEntry] [NodeID("spread", 1)] [NodeMaxDispatchGrid(8, 8, 1)] [numthreads(4, 1, 1)]
void spread(globallycoherent RWDispatchNodeInputRecord<Work> input,
            [MaxRecords(8)] [NodeID("gather")] NodeOutput<Item> items,
            [MaxRecordsSharedWith(items)] [NodeArraySize(2)] [AllowSparseNodes] NodeOutputArray<Item> more,
            [MaxRecords(1)] [UnboundedSparseNodes] EmptyNodeOutputArray signals)
{
    InterlockedAdd(input.Get().total, 1);
    Barrier(input, DEVICE_SCOPE | GROUP_SYNC);
    Barrier(NODE_INPUT_MEMORY | NODE_OUTPUT_MEMORY, GROUP_SCOPE);
    if (input.FinishedCrossGroupSharing() && more[1].IsValid())
        fill(more[1].GetGroupNodeOutputRecords(2), 1);
    ThreadNodeOutputRecords<Item> own = items.GetThreadNodeOutputRecords(2);
    fill(own, 2);
    signals[0].GroupIncrementOutputCount(1);
}

[Shader("node")] [NodeLaunch("coalescing")] [NodeLocalRootArgumentsTableIndex(2)] [numthreads(2, 1, 1)]
void gather([MaxRecords(4)] GroupNodeInputRecords<Item> items)
{
    Out[items.Count()] = items[0].value + items.Get(1).value;
}

[Shader("node")] [NodeLaunch("thread")] [NodeMaxRecursionDepth(3)] [NodeShareInputOf("other")]
void again(ThreadNodeInputRecord<Item> item, [MaxRecords(1)] EmptyNodeOutput done)
{
    done.ThreadIncrementOutputCount(item.Get().value > GetRemainingRecursionLevels());
}

[numthreads(1, 1, 1)]
void main() { Out[0] = 5; }

[numthreads(1, 1, 1)]
void reaches()
{
    Out[0] = GetRemainingRecursionLevels(); // error(reached): it belongs to work graphs
    ThreadNodeInputRecord<Item> item;
    Out[1] = item.Get().value; // error(reached): it belongs to work graphs
}
