package org.wavelets.knime.adapter;

import java.util.Set;
import java.util.stream.Collectors;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeLogger;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.wavelets.analysis.AnalysisException;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Result;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.TableSpec;
import org.wavelets.knime.dialog.AnalysisParameters;

/** What every node does when KNIME configures and executes it. It keeps no state. */
final class AnalysisModel {
    private static final NodeLogger LOG = NodeLogger.getLogger(AnalysisModel.class);
    private static final double READING_SHARE = 0.2;
    private static final double COMPUTING_SHARE = 0.4;
    private static final double WRITING_SHARE = 0.4;

    private AnalysisModel() {}

    static void configure(ConfigureInput in, ConfigureOutput out) throws InvalidSettingsException {
        AnalysisParameters parameters = in.getParameters();
        DataTableSpec input = in.getInTableSpec(0);
        try {
            Job job = parameters.job(Specs.schemaOf(input));
            int port = 0;
            for (TableSpec table : job.tables()) {
                out.setOutSpec(port++, Specs.specOf(table, input));
            }
            out.setOutSpec(port, PlotPort.spec());
            parameters.alarm().ifPresent(alarm -> CountVariables.push(alarm.variable(), 0));
        } catch (AnalysisException e) {
            throw new InvalidSettingsException(parameters.explain(e), e);
        }
    }

    static void execute(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException {
        AnalysisParameters parameters = in.getParameters();
        ExecutionContext context = in.getExecutionContext();
        try {
            run(parameters, in.getInTable(0), context, out);
        } catch (RuntimeException e) {
            // KNIME cancels by interrupting too, which may surface as any failure to read or write.
            context.checkCanceled();
            if (e instanceof AnalysisException failure) {
                throw new KNIMEException(parameters.explain(failure), failure);
            }
            throw e;
        }
    }

    private static void run(
            AnalysisParameters parameters, BufferedDataTable table, ExecutionContext context, ExecuteOutput out)
            throws CanceledExecutionException {
        Job job = parameters.job(Specs.schemaOf(table == null ? null : table.getDataTableSpec()));
        TableReader reader = new TableReader(table);
        try (Result result = compute(job, reader, parameters.wantsPlot(), context)) {
            context.setMessage("Writing the results");
            TableWriter writer = new TableWriter(table, reader, context);
            long cells =
                    result.tables().stream().mapToLong(AnalysisModel::weight).sum();
            int port = 0;
            for (ResultTable written : result.tables()) {
                double share = WRITING_SHARE * weight(written) / cells;
                out.setOutData(port++, writer.write(written, context.createSubProgress(share)));
            }
            out.setOutData(port, PlotPort.of(result.plot(), parameters.wantsPlot()));
            parameters
                    .alarm()
                    .ifPresent(alarm -> CountVariables.push(
                            alarm.variable(), result.table(alarm.table()).rowCount()));
            out.setInternalData(PlotView.store(result.view(), context));
            parameters.ignoredSettings().forEach(LOG::info);
            result.notes().forEach(LOG::info);
            if (!result.warnings().isEmpty()) {
                out.setWarningMessage(String.join("\n", result.warnings()));
            }
        }
    }

    // A method of its own, so that the input's arrays can be collected while the results are written.
    private static Result compute(Job job, TableReader reader, boolean plot, ExecutionContext context)
            throws CanceledExecutionException {
        context.setMessage("Reading the table");
        InputTable input = reader.read(job, context.createSubProgress(READING_SHARE));
        context.setMessage("Computing");
        Set<String> tables = job.tables().stream().map(TableSpec::name).collect(Collectors.toSet());
        return job.run(
                input, new Job.Wanted(tables, plot, plot), new KnimeHost(context.createSubProgress(COMPUTING_SHARE)));
    }

    private static long weight(ResultTable table) {
        return 1 + (long) table.rowCount() * table.spec().columns().size();
    }
}
